### The labels of the stored fields. Those that are also roles of columns are in terms.ftl.

## The study

field-study = аналіз
field-format-version = версія формату
field-title = назва
field-uid = постійний ідентифікатор
field-plan = план
field-ratings = враховувані оцінки
field-columns = власні стовпці
field-rules-off = вимкнені перевірки
field-safety-functions = функції безпеки
field-method = метод
field-budgets = допустимі ймовірності
ratings-first = до дій
ratings-current = після виконаних дій

## The plan

plan-scenarios = сценарії
plan-sources = джерела
plan-limitations = обмеження
plan-currency = валюта
plan-fields = додаткові поля
plan-notes = примітки
field-name = найменування
field-member-name = ім’я
field-role = роль
field-skills = досвід
field-revision = редакція
field-start = початок
field-end = завершення

## Items and functions

field-item-id = позначення елемента
field-level = рівень
field-description = опис
field-item-reliability = надійність елемента
field-item-waive = відступи для елемента
field-function-waive = відступи для функції

## Modes

field-mode-id = позначення виду відмови
field-mode-reliability = надійність за видом відмови
field-safety = FMEDA
field-gate = логічний елемент
field-common-cause = спільна причина β
field-maintenance = технічне обслуговування
field-hidden = прихована відмова
field-task = робота з обслуговування
field-interval = періодичність
field-software = програми
field-closure = закриття питання
field-remaining-unavailability = залишкова неготовність
field-mode-human-error = вид відмови як помилка людини
field-mode-waive = відступи для виду відмови

## Effects

field-effect-id = позначення наслідку
field-scenario = сценарій
field-harm = шкода
field-harm-to-people = шкода людям
field-harm-to-equipment = шкода обладнанню
field-loss = збиток
field-effect-review = значущість треба переглянути
field-effect-waive = відступи для наслідку

## Causes

field-ref = зв’язок
field-leads-to = призводить до наслідків
field-own = власний стовпець
field-human-error = помилка людини
field-user-group = група користувачів
field-attention-phase = фаза уваги
field-psychological-cause = психологічна причина
field-severity-rule = враховувана значущість
field-cause-probability = імовірність причини
field-cause-reliability = надійність за причиною
field-undetected = імовірність невиявлення
field-stated-rpn = ПЧР у вихідній таблиці
field-stated-priority = ПД у вихідній таблиці
field-stated-criticality = критичність у вихідній таблиці
field-review = оцінку треба переглянути
field-no-action = чому без дій
field-waive = відступи
severity-rule-worst = найгірший наслідок виду відмови
severity-rule-row = наслідки цієї причини

## Actions

field-action-kind = тип дії
field-cost = витрати
field-evidence = підтвердження
field-new-probability = нова ймовірність
field-new-undetected = нова ймовірність невиявлення
field-new-stated-rpn = нове ПЧР у вихідній таблиці
field-new-stated-priority = новий ПД у вихідній таблиці

## Reliability and safety

field-weibull = закон Вейбулла
field-unavailability = неготовність
field-element-type = тип елемента
field-fault-tolerance = відмовостійкість
field-sil = SIL
field-asil = ASIL
field-violation = порушує ціль
violation-alone = сама собою
violation-with-second-fault = з другою відмовою
violation-both = в обох випадках
violation-never = не порушує
violation-unrelated = не пов’язана з безпекою

## Values in words

labelled = { $label }: { $value }
one-then-other = { $one }; { $other }
method-part = { $key ->
    [name] найменування
    [title] назва
    [rank-by] ранжувати за
    [severity-rule] враховувана значущість
    [needs-action] потребує дій
    [rpn-above] ПЧР вище за
    [arpn-above] ARPN вище за
    [criticality-above] критичність вища за
    [mode-criticality-above] критичність виду відмови вища за
    [risk-above] ризик вищий за
    [priority-from] пріоритет дій від
    [severity-from] значущість від
    [rating-above] будь-яка оцінка вища за
    [zones] зони
    [scales] шкали
    [severity] { field-severity }
    [occurrence] { field-occurrence }
    [detection] { field-detection }
    [min] найменший бал
    [max] найбільший бал
    [steps] ступінь
    [value] бал
    [words] позначення
    [criterion] критерій
    [frequency] частота
    [probability] імовірність
    [matrix] матриця
    [classes] класи
    [rows] рядки
    [cells] клітинки
    [plot] графік
   *[other] { $key }
}
