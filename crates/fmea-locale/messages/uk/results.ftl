## The summary

summary-size = { $file }: { $rows ->
        [one] { $rows } рядок
        [few] { $rows } рядки
       *[many] { $rows } рядків
    }, { $modes ->
        [one] { $modes } вид відмови
        [few] { $modes } види відмов
       *[many] { $modes } видів відмов
    }
summary-unrated = { $rows ->
        [0] В аналізі ще немає видів відмов.
       *[other] Жоден рядок не має всіх оцінок, тому рейтингу немає.
    }
summary-verdicts = { $count } із { $rows } { $rows ->
        [one] рядка
       *[other] рядків
    } { $count ->
        [one] потребує
       *[other] потребують
    } дій{ $unranked ->
        [0] {""}
       *[other] ; не вдалося ранжувати: { $unranked }
    }.
summary-method = Метод: { $method }.
summary-criteria = Показник ранжування: { $measure }. { $count ->
        [0] Межу не встановлено; задайте її через --limit.
       *[other] Дії потрібні, якщо: { $rules }.
    }
summary-more-rows = … і ще { $count }{ $pressing ->
        [0] {""}
       *[other] , з них потребують дій: { $pressing }
    }. Щоб побачити їх, додайте --all або -o report.html.
summary-marks = ! потребує дій; ~ на межі: зміна однієї оцінки на один бал змінила б висновок.
criterion-limit = { $measure } понад { $limit }
criterion-priority = ПД { $priority } або вищий
criterion-severity = S { $from } або гірше
criterion-rating = будь-яка оцінка понад { $limit }
reason-limit = { $measure } { $value } { $outcome ->
        [over] >
       *[within] ≤
    } { $limit }
reason-priority = ПД { $priority }
reason-class = клас «{ $class }»
reason-severity = S { $value } { $outcome ->
        [over] ≥
       *[within] <
    } { $from }
reason-severity-reversed = S { $value } { $outcome ->
        [over] ({ $from } або гірше)
       *[within] (легше, ніж { $from })
    }

## Findings

findings-none = Зауважень немає{ $waived ->
        [0] {""}
       *[other] , крім прийнятих як виняток ({ $waived })
    }.
findings-summary = Зауваження: { $errors } { $errors ->
        [one] помилка
        [few] помилки
       *[many] помилок
    }, { $warnings } { $warnings ->
        [one] попередження
        [few] попередження
       *[many] попереджень
    }{ $waived ->
        [0] {""}
       *[other] ; прийнято як виняток: { $waived }
    }.
findings-also = Також { $places }{ $more ->
        [0] {""}
       *[other] {" "}і ще { $more }
    }.

## Tables

column-rank = Ранг
column-sheet = Аркуш
column-row = Рядок
column-line = Рядок
column-after = Після
column-new = Нове
column-needs-action = Потребує дій
column-why = Чому
column-zone = Зона
column-kind = Тип
column-cost = Вартість
column-evidence = Підтвердження
column-pending = Виконати
column-pending-cost = Майбутні витрати
column-done-cost = Витрачено
column-level = Рівень
column-rule = Правило
column-place = Місце
column-finding = Зауваження
column-hint = Як виправити
sheet-risks = Ризики
sheet-findings = Зауваження
sheet-about = Відомості

## The page

heading-fmea = Аналіз видів і наслідків відмов
heading-risks = Ризики, починаючи з найгірших
heading-reading = Як прочитано файл
total-rows = усього рядків
total-needs-action = потребують дій
total-unanswered = з них без дій
total-unranked = не ранжовано
total-errors = помилки
total-warnings = попередження
chart-pareto = Діаграма Парето: найвищі значення ({ $measure })
chart-limit = межа { $limit }
chart-acceptable = У допустимих межах
chart-map = Значущість і виникнення
page-more = Не показано рядків: { $count }. Усі вони є у звіті xlsx.

## Maintenance

drill-critical = { $levels ->
        [1] Критична операція: { $subprocess }.
       *[other] Критичний підпроцес: { $subprocess }. Його критична операція: { $operation }.
    } Критичне порушення: { $violation }.

## The action plan

actions-summary = { $file } станом на { $today }: треба виконати { $pending }, з них прострочено { $overdue }; виконано { $done }
actions-more-rows = і ще { $count }
actions-nobody = (не призначено)
actions-total = Разом
actions-without-cost = Дій без зазначеної вартості, не врахованих у сумах: { $count }.
actions-decided = Вирішено не вживати заходів
actions-unanswered = Рядків, що потребують дій, але їх не мають: { $count }. Перелік покаже «fmea check».
actions-undated = Невиконаних дій, що не потрапили до календаря, бо не мають терміну: { $count }.

## Comparison

diff-summary = { $old } → { $new }: додано { $added }, вилучено { $gone }, переоцінено { $rerated }, змінено { $reworded }, без змін { $unchanged }{ $others ->
    [0] {""}
   *[other] ; інші зміни: { $others }
}
diff-added = Додано
diff-gone = Вилучено
diff-rerated = Переоцінено
diff-reworded = Змінено
diff-words = { $field }: «{ $old }» → «{ $new }»
diff-filled-in = { $field }: тепер «{ $new }»
diff-emptied = { $field }: вилучено «{ $old }»
diff-place = місце в аналізі
diff-others = Інші зміни
diff-entry-added = додано
diff-entry-removed = вилучено
diff-entry-moved = переміщено
diff-entry-reordered = змінено порядок записів
diff-more = … і ще { $count }. Щоб побачити їх, додайте --all.
diff-before = До
diff-after = Після
diff-standing = { $when }: максимум — { $measure } { $highest }; рядків понад межу: { $over } із { $rows }.
diff-other-criteria = Файли мають різні шкали або межі, тому їхні висновки не можна порівнювати. Задайте спільні через --method, --scale або --limit.
diff-met = Критерії виконано.{ $severe ->
        [0] {""}
       *[other] {" "}Рядків, що через свою значущість досі потребують дії або обґрунтування: { $severe }.
    }
diff-not-met = Критеріїв не виконано.
diff-unsettled = Неможливо визначити, чи виконано критерії. Рядків без висновку: { $count }.

## Occurrence from figures

rate-result = Виникнення { $value } ({ $method })
rate-sample = Значень у стовпці { $column }: { $count }. Середнє { $mean }, σ { $deviation }, Cpk { $cpk }.
rate-few-values = Якщо значень менше ніж { $enough }, Cpk є лише грубою оцінкою.
rate-no-table = Метод { $method } не дає оцінки виникнення для такого значення: { $figure } { $value }.
    .hint = У gost-51814 є таблиці частоти й Cpk, а в iec-60812-2006 — таблиця ймовірності. У файлі методу можна додати власні.
rate-no-spread = Значення ({ $count }) не мають розкиду, тому Cpk обчислити неможливо.
    .hint = Виміряйте більше деталей або візьміть точніший прилад.
rate-limits = Для Cpk потрібна межа допуску, причому нижня має бути меншою за верхню.
    .hint = Задайте --lower, --upper або обидва параметри.
rate-no-numbers = У файлі немає стовпця виміряних значень.
    .hint = Запишіть по одному значенню в рядку, за бажанням — під заголовком.
rate-several-columns = Числа є в кількох стовпцях.
    .hint = Виберіть один через --column: { $known }.
rate-not-a-number = «{ $text }» ({ $place }) не є числом.
    .hint = Виправте або видаліть це значення. Програма нічого не пропускає мовчки.

## Reference

method-severity-worst = Для кожної причини беруть значущість найгіршого наслідку її виду відмови.
method-severity-row = Для причини беруть значущість пов'язаних із нею наслідків.
method-zone = Зона «{ $name }»: { $band }.
method-matrix = Матриця
explain-clause = Джерело: { $clause }
explain-example = Приклад у вигляді { $kind ->
        [study] файлу аналізу
       *[worksheet] таблиці
    }. Щоб виправити його, приберіть рядки зі знаком «-» і додайте рядки зі знаком «+».
explain-waive = У файлі аналізу «waive: {"{"}{ $rule }: причина{"}"}» у записі робить виняток для одного зауваження, а те саме в розділі «rules-off» на верхньому рівні вимикає правило.
rules-title = Перевірки
rules-intro =
    Цю сторінку виводить команда `fmea check --rules`. Помилка — це те, що напевно неправильно; через неї `fmea check` завершується з кодом 1.
    Попередження — те, що, ймовірно, неправильно або суперечить рекомендаціям методу. Відсутність стовпця в таблиці
    не є підставою для зауважень. Як зробити виняток або вимкнути правило, описано на сторінці [Файл аналізу](study-file.md#waivers).

    Кожен приклад — це невелика таблиця або файл аналізу, на яких спрацьовує правило. Щоб виправити його, приберіть
    рядки зі знаком `-` і додайте рядки зі знаком `+`.
