## The roles of columns

field-id = ID
field-item = об'єкт
field-function = функція
field-requirement = вимога
field-mode = вид відмови
field-effect = наслідок
field-local-effect = локальний наслідок
field-next-effect = наслідок наступного рівня
field-higher-function = функція вищого рівня
field-severity = значущість
field-cause = причина
field-mechanism = механізм
field-element = робочий елемент
field-element-function = функція робочого елемента
field-prevention = заходи запобігання
field-occurrence = виникнення
field-detection-control = заходи виявлення
field-detection = виявлення
field-compensation = компенсація
field-rpn = ПЧР
field-priority = ПД
field-action = дія
field-owner = відповідальний
field-due = термін
field-status = статус
field-taken = вжиті заходи
field-completed = дата виконання
field-new-severity = нове S
field-new-occurrence = нове O
field-new-detection = нове D
field-new-rpn = нове ПЧР
field-new-priority = новий ПД
field-rate = інтенсивність відмов λ
field-mode-rate = інтенсивність виду відмови
field-mtbf = напрацювання на відмову
field-weibull-scale = параметр масштабу Вейбулла
field-weibull-shape = параметр форми Вейбулла
field-age = вік
field-probability = імовірність
field-quantity = кількість
field-share = частка виду відмови α
field-effect-probability = імовірність наслідку β
field-time = час роботи
field-mttr = час відновлення
field-criticality = критичність виду відмови
field-rate-unit = одиниця інтенсивності
field-time-unit = одиниця часу
field-source = джерело даних
field-phase = етап роботи
field-designator = позиційне позначення
field-part-type = тип елемента
field-symptom = ознака відмови
field-safety-function = функція безпеки
field-failure-class = клас відмови
field-safety-related = пов’язаний з безпекою
field-violates = порушує ціль безпеки
field-second-fault = порушує ціль разом з іншою відмовою
field-safe-share = частка безпечних відмов
field-detected = виявляється
field-safety-mechanism = механізм безпеки
field-coverage = діагностичне покриття
field-latent-mechanism = механізм проти прихованих відмов
field-latent-coverage = покриття прихованих відмов

## Measures and scales

measure-rpn = ПЧР
measure-ap = ПД
measure-arpn = ARPN
measure-matrix = клас за матрицею
measure-plot = зона графіка
measure-criticality = критичність
measure-risk = ризик
scale-range = { $min }–{ $max }
scale-range-reversed = { $min }–{ $max } ({ $min } — найгірше)
rating-is = { $axis } { $value }
evidence-frequency = частота
evidence-probability = імовірність
evidence-cpk = Cpk
band-from = від { $bound }
band-above = понад { $bound }
band-below = менше ніж { $bound }
band-up-to = до { $bound } включно

## Places

place-study = аналіз
place-row = рядок { $row }
place-line = рядок { $line }
place-line-column = рядок { $line }:{ $column }
place-on-sheet = «{ $sheet }» { $place }

## Actions

status-open = відкрито
status-in-progress = виконується
status-done = виконано
status-dropped = скасовано
status-overdue = прострочено
action-kind-none = інші дії
action-kind-remove = усунути причину
action-kind-prevent = стримати причину
action-kind-instruct = проінструктувати
action-kind-manage = організувати роботу
action-kind-soften = пом'якшити наслідок
action-kind-warn = попередити
action-kind-detect = поліпшити виявлення
achieved = досягнуто
forecast = прогноз

## The plan

plan-object = об'єкт
plan-number = номер
plan-revision = редакція
plan-date = дата
plan-responsible = відповідальний інженер
plan-leader = керівник
plan-author = автор
plan-team = команда

yes = так
no = ні
level-error = помилка
level-warning = попередження
