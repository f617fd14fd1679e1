### The labels of the stored fields. Those that are also roles of columns are in terms.ftl.

## The study

field-study = анализ
field-format-version = версия формата
field-title = название
field-uid = постоянный идентификатор
field-plan = план
field-ratings = учитываемые оценки
field-columns = свои столбцы
field-rules-off = отключённые проверки
field-safety-functions = функции безопасности
field-method = метод
field-budgets = допустимые вероятности
ratings-first = до действий
ratings-current = после выполненных действий

## The plan

plan-scenarios = сценарии
plan-sources = источники
plan-limitations = ограничения
plan-currency = валюта
plan-fields = дополнительные поля
plan-notes = примечания
field-name = наименование
field-member-name = имя
field-role = роль
field-skills = опыт
field-revision = редакция
field-start = начало
field-end = окончание

## Items and functions

field-item-id = обозначение элемента
field-level = уровень
field-description = описание
field-item-reliability = надёжность элемента
field-item-waive = отступления для элемента
field-function-waive = отступления для функции

## Modes

field-mode-id = обозначение вида отказа
field-mode-reliability = надёжность по виду отказа
field-safety = FMEDA
field-gate = логический элемент
field-common-cause = общая причина β
field-maintenance = техническое обслуживание
field-hidden = скрытый отказ
field-task = работа по обслуживанию
field-interval = периодичность
field-software = программы
field-closure = закрытие вопроса
field-remaining-unavailability = остаточная неготовность
field-mode-human-error = вид отказа как ошибка человека
field-mode-waive = отступления для вида отказа

## Effects

field-effect-id = обозначение последствия
field-scenario = сценарий
field-harm = вред
field-harm-to-people = вред людям
field-harm-to-equipment = вред оборудованию
field-loss = ущерб
field-effect-review = значимость нужно пересмотреть
field-effect-waive = отступления для последствия

## Causes

field-ref = связь
field-leads-to = приводит к последствиям
field-own = свой столбец
field-human-error = ошибка человека
field-user-group = группа пользователей
field-attention-phase = фаза внимания
field-psychological-cause = психологическая причина
field-severity-rule = учитываемая значимость
field-cause-probability = вероятность причины
field-cause-reliability = надёжность по причине
field-undetected = вероятность необнаружения
field-stated-rpn = ПЧР в исходной таблице
field-stated-priority = ПД в исходной таблице
field-stated-criticality = критичность в исходной таблице
field-review = оценку нужно пересмотреть
field-no-action = почему без действий
field-waive = отступления
severity-rule-worst = худшее последствие вида отказа
severity-rule-row = последствия этой причины

## Actions

field-action-kind = тип действия
field-cost = затраты
field-evidence = подтверждение
field-new-probability = новая вероятность
field-new-undetected = новая вероятность необнаружения
field-new-stated-rpn = новое ПЧР в исходной таблице
field-new-stated-priority = новый ПД в исходной таблице

## Reliability and safety

field-weibull = закон Вейбулла
field-unavailability = неготовность
field-element-type = тип элемента
field-fault-tolerance = отказоустойчивость
field-sil = SIL
field-asil = ASIL
field-violation = нарушает цель
violation-alone = сам по себе
violation-with-second-fault = со вторым отказом
violation-both = в обоих случаях
violation-never = не нарушает
violation-unrelated = не связан с безопасностью

## Values in words

labelled = { $label }: { $value }
one-then-other = { $one }; { $other }
method-part = { $key ->
    [name] наименование
    [title] название
    [rank-by] ранжировать по
    [severity-rule] учитываемая значимость
    [needs-action] требует действий
    [rpn-above] ПЧР выше
    [arpn-above] ARPN выше
    [criticality-above] критичность выше
    [mode-criticality-above] критичность вида отказа выше
    [risk-above] риск выше
    [priority-from] приоритет действий от
    [severity-from] значимость от
    [rating-above] любая оценка выше
    [zones] зоны
    [scales] шкалы
    [severity] { field-severity }
    [occurrence] { field-occurrence }
    [detection] { field-detection }
    [min] наименьший балл
    [max] наибольший балл
    [steps] ступень
    [value] балл
    [words] обозначения
    [criterion] критерий
    [frequency] частота
    [probability] вероятность
    [matrix] матрица
    [classes] классы
    [rows] строки
    [cells] ячейки
    [plot] график
   *[other] { $key }
}
