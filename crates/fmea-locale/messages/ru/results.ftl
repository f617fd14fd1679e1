## The summary

summary-size = { $file }: { $rows } { $rows ->
        [one] строка
        [few] строки
       *[many] строк
    }, { $modes } { $modes ->
        [one] вид отказа
        [few] вида отказов
       *[many] видов отказов
    }
summary-unrated = { $rows ->
        [0] В анализе пока нет видов отказов.
       *[other] Ни в одной строке нет всех оценок, поэтому ранжировать нечего.
    }
summary-verdicts = { $count } из { $rows } { $rows ->
        [one] строки
       *[many] строк
    } { $count ->
        [one] требует
       *[many] требуют
    } действий{ $unranked ->
        [0] {""}
       *[other] ; не удалось ранжировать: { $unranked }
    }.
summary-method = Метод: { $method }.
summary-criteria = Показатель ранжирования — { $measure }. { $count ->
        [0] Граница не задана; задайте её через --limit.
       *[other] Действия нужны, если: { $rules }.
    }
summary-more-rows = … и ещё { $count }{ $pressing ->
        [0] {""}
        [one] , из них { $pressing } требует действий
       *[many] , из них { $pressing } требуют действий
    }. Чтобы увидеть все, добавьте --all или -o report.html.
summary-marks = ! требует действий; ~ на границе: сдвиг одной оценки на балл изменит вывод.
criterion-limit = { $measure } выше { $limit }
criterion-priority = ПД { $priority } или выше
criterion-severity = S { $from } или хуже
criterion-rating = любая оценка выше { $limit }
reason-limit = { $measure } { $value } { $outcome ->
        [over] >
       *[within] ≤
    } { $limit }
reason-priority = ПД { $priority }
reason-class = класс «{ $class }»
reason-severity = S { $value } { $outcome ->
        [over] ≥
       *[within] <
    } { $from }
reason-severity-reversed = S { $value } { $outcome ->
        [over] ({ $from } или хуже)
       *[within] (легче, чем { $from })
    }

## Findings

findings-none = Замечаний нет{ $waived ->
        [0] {""}
       *[other] , кроме снятых исключениями ({ $waived })
    }.
findings-summary = Замечания: { $errors } { $errors ->
        [one] ошибка
        [few] ошибки
       *[many] ошибок
    }, { $warnings } { $warnings ->
        [one] предупреждение
        [few] предупреждения
       *[many] предупреждений
    }{ $waived ->
        [0] {""}
       *[other] ; снято исключениями: { $waived }
    }.
findings-also = Также { $places }{ $more ->
        [0] {""}
       *[other] {" "}и ещё { $more }
    }.

## Tables

column-rank = Ранг
column-sheet = Лист
column-row = Строка
column-line = Строка
column-after = После
column-new = Новое
column-needs-action = Нужны действия
column-why = Почему
column-zone = Зона
column-kind = Тип
column-cost = Затраты
column-evidence = Подтверждение
column-pending = Осталось
column-pending-cost = Будущие затраты
column-done-cost = Затрачено
column-level = Уровень
column-rule = Правило
column-place = Место
column-finding = Замечание
column-hint = Как исправить
sheet-risks = Риски
sheet-findings = Замечания
sheet-about = Сведения

## The page

heading-fmea = Анализ видов и последствий отказов
heading-risks = Риски, начиная с худших
heading-reading = Как прочитан файл
total-rows = всего строк
total-needs-action = требуют действий
total-unanswered = из них без действий
total-unranked = без ранга
total-errors = ошибки
total-warnings = предупреждения
chart-pareto = Диаграмма Парето: { $measure }, наибольшие значения
chart-limit = граница { $limit }
chart-acceptable = В допустимых границах
chart-map = Значимость и возникновение
page-more = Здесь не показано ещё { $count }. Полный список — в отчёте xlsx.

## Maintenance

drill-critical = { $levels ->
        [1] Критичная операция: { $subprocess }.
       *[other] Критичный подпроцесс: { $subprocess }. Его критичная операция: { $operation }.
    } Критичное нарушение: { $violation }.

## The action plan

actions-summary = { $file } на { $today }: осталось выполнить { $pending }, из них просрочено { $overdue }; выполнено { $done }
actions-more-rows = и ещё { $count }
actions-nobody = (не назначен)
actions-total = Итого
actions-without-cost = Действий без указанных затрат (в суммы не вошли): { $count }.
actions-decided = Решено не предпринимать действий
actions-unanswered = Строк, где действия нужны, но не назначены: { $count }. Их перечислит «fmea check».
actions-undated = Открытых действий без срока (в календарь не вошли): { $count }.

## Comparison

diff-summary = { $old } → { $new }: добавлено { $added }, удалено { $gone }, переоценено { $rerated }, изменено { $reworded }, без изменений { $unchanged }{ $others ->
    [0] {""}
   *[other] ; прочие изменения: { $others }
}
diff-added = Добавлено
diff-gone = Удалено
diff-rerated = Переоценено
diff-reworded = Изменено
diff-words = { $field }: «{ $old }» → «{ $new }»
diff-filled-in = { $field }: теперь «{ $new }»
diff-emptied = { $field }: удалено «{ $old }»
diff-place = место в анализе
diff-others = Прочие изменения
diff-entry-added = добавлено
diff-entry-removed = удалено
diff-entry-moved = перемещено
diff-entry-reordered = изменён порядок записей
diff-more = … и ещё { $count }. Чтобы увидеть все, добавьте --all.
diff-before = До
diff-after = После
diff-standing = { $when }: максимум — { $measure } { $highest }; строк выше границы: { $over } из { $rows }.
diff-other-criteria = Шкалы или границы в файлах разные, поэтому выводы несопоставимы. Задайте общие через --method, --scale или --limit.
diff-met = Критерии выполнены.{ $severe ->
        [0] {""}
       *[other] {" "}Строк, которым из-за значимости всё ещё нужно действие или обоснование: { $severe }.
    }
diff-not-met = Критерии не выполнены.
diff-unsettled = Нельзя сказать, выполнены ли критерии. Строк без вывода: { $count }.

## Occurrence from figures

rate-result = Возникновение { $value } ({ $method })
rate-sample = Значений в столбце { $column }: { $count }. Среднее { $mean }; σ { $deviation }; Cpk { $cpk }.
rate-few-values = Значений меньше { $enough }, поэтому Cpk оценён грубо.
rate-no-table = Метод { $method } не даёт балла возникновения для значения «{ $figure } { $value }».
    .hint = В gost-51814 есть таблицы частоты и Cpk, в iec-60812-2006 — вероятности. В файле метода можно задать свои.
rate-no-spread = У значений ({ $count }) нет разброса, поэтому Cpk рассчитать нельзя.
    .hint = Измерьте больше деталей или возьмите более точное средство измерений.
rate-limits = Для Cpk нужна хотя бы одна граница допуска, причём нижняя должна быть меньше верхней.
    .hint = Укажите --lower, --upper или оба параметра.
rate-no-numbers = В файле нет столбца измеренных значений.
    .hint = Запишите по одному значению в строке, можно с заголовком.
rate-several-columns = Числа есть в нескольких столбцах.
    .hint = Выберите один через --column: { $known }.
rate-not-a-number = «{ $text }» ({ $place }) — не число.
    .hint = Исправьте или удалите это значение. Программа ничего не отбрасывает молча.

## Reference

method-severity-worst = Для каждой причины берётся значимость худшего последствия её вида отказа.
method-severity-row = Для причины берётся значимость связанных с ней последствий.
method-zone = Зона «{ $name }»: { $band }.
method-matrix = Матрица
explain-clause = Источник: { $clause }
explain-example = Пример в виде { $kind ->
        [study] файла анализа
       *[worksheet] таблицы
    }. Чтобы исправить его, уберите строки со знаком «-» и добавьте строки со знаком «+».
explain-waive = В файле анализа «waive: {"{"}{ $rule }: обоснование{"}"}» у записи снимает одно замечание, а то же самое в разделе «rules-off» в начале файла отключает правило.
rules-title = Проверки
rules-intro =
    Эта страница — вывод команды `fmea check --rules`. Ошибка — то, что заведомо неверно: при ней `fmea check` завершается с кодом 1.
    Предупреждение — то, что, вероятно, неверно или расходится с рекомендациями метода. К столбцам, которых в таблице нет,
    замечаний не бывает. Как снять замечание или отключить правило, описано на странице [Файл анализа](study-file.md#waivers).

    Каждый пример — небольшая таблица или файл анализа, на которых срабатывает правило. Чтобы исправить его, уберите
    строки со знаком `-` и добавьте строки со знаком `+`.
