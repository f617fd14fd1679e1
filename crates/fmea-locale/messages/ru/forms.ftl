## What every document says

page-of = Лист { $page } из { $pages }
page-continued = продолжение
sign-signature = подпись
sign-name = фамилия, инициалы
sign-date = дата
running-number = № { $value }
running-revision = ред. { $value }

## The commands

command-report = Выпустить документ на подпись: форму стандарта, полный отчёт или краткий список
    .output = Файл для записи: .pdf, .xlsx, .docx, .html, .md или .csv. Можно повторять
    .item = Только этот объект с его частями
    .examples = Пример: fmea report pfmea.xlsx --form gost-51814 -o протокол.pdf
command-form = Показать список форм или скопировать форму, чтобы сделать свою
    .form = Имя встроенной формы
    .examples = Пример: fmea form gost-51814 -o наша.yaml
flag-form = Одна из тех, что показывает «fmea form», или файл формы; по умолчанию форма метода анализа
flag-scenario = Только последствия, возникающие в этом сценарии
flag-paper = Формат бумаги вместо заданного в форме
flag-logo = Картинка PNG или JPEG рядом с заголовком
flag-annex = Для полного отчёта: форма его приложения
flag-against = Для сравнения: прежний анализ или другой вариант конструкции
document-full = Полный отчёт с таблицей анализа в приложении
document-action-plan = План действий
document-common-causes = Возможные отказы по общей причине
document-comparison = Сравнение с другим вариантом, заданным через --against
form-unknown = Формы «{ $name }» нет.
    .hint = Укажите файл формы или одну из этих: { $known }.
form-against = Для сравнения нужен второй файл, а другим документам он не нужен.
    .hint = Напишите: fmea report НОВЫЙ --form comparison --against ПРЕЖНИЙ.
form-annex = Приложение есть только у полного отчёта.
    .hint = Добавьте --form full или укажите форму через --form вместо --annex.
form-logo = Эта картинка не годится для логотипа.
    .hint = Сохраните её как PNG или JPEG, не больше { $megabytes } МБ и { $pixels } точек по стороне.
form-has-errors = Ошибок в анализе: { $count }.
    .hint = Посмотрите их командой «fmea check», прежде чем подписывать документ.

## Form files

form-no-columns = В форме нет столбцов.
    .hint = Перечислите их в «columns» или возьмите из встроенной формы через «extends».
form-column-shape = Эта запись — не столбец и не группа.
    .hint = У столбца есть «show» или «own» либо только «title». У группы есть «group» и «columns», и других групп в ней нет.
form-column-width = Ширина столбца — от 2 до 200 знаков.
    .hint = Исправьте её или не указывайте.
form-column-total = Итог бывает только у интенсивностей в FMEDA. Оценки и баллы — это ранги, их не складывают.
    .hint = Удалите «total».
form-too-wide = В форме может быть не больше { $most } столбцов.
    .hint = Объедините несколько значений в один столбец, например «show: [owner, due]».
form-field-empty = У этого поля шапки нет подписи.
    .hint = Задайте «label», «show» или «field».
form-filter-severity = В фильтре формы задана значимость «{ $value }», которой нет на шкале анализа { $scale }.
    .hint = Исправьте «severity-from» в форме.

## The words of a form

form-method = Метод
form-only-item = Только для объекта
form-only-scenario = Только для сценария
form-only-owner = Только для ответственного
form-only-status = Только со статусом
form-scales = Шкалы: { $scales }.
form-scales-sheet = Шкалы
form-forecast = Новые оценки, набранные курсивом, — прогноз: действие ещё не выполнено.
form-filtered = Показано строк: { $shown } из { $rows }.
form-no-action = Без действий: { $reason }
form-cause = Причина: { $cause }
form-total = Итого
form-metrics = Показатели
form-safety-function = Функция безопасности: { $name }
form-weibull = Вейбулл: η { $scale }, k { $shape }{ $age ->
        [none] {""}
        *[other] , возраст { $age }
        }
form-action-plan = План действий
form-comparison = Сравнение двух анализов
form-actions-summary = На { $today }: предстоит — { $pending }, из них просрочено — { $overdue }; выполнено — { $done }. Действия идут в порядке предпочтения: устранить причину, затруднить её, смягчить последствие, лучше обнаруживать.
form-actions-costs = Предстоящие затраты: { $pending }. Уже затрачено: { $done }.
form-common-causes = Одна причина может вызвать эти отказы вместе. Анализ учитывает это лишь там, где у оператора задан β-фактор.
form-no-common-causes = Не найдено. Их ищут среди объектов одного типа, каналов резервирования и средств контроля, которые сами входят в анализ.
class-safe = Безопасный
class-dangerous = Опасный
class-no-effect = Без влияния
scale-rating = Оценка
scale-name = Название
scale-criterion = Критерий
column-number = №
column-risk = Отказ и причина
column-ratings = Оценки
column-count = Число
column-first-findings = Первые из них
column-change = Изменение
column-name = Участник
column-post = Роль
column-skills = Опыт
column-source = Источник

## The usual titles of columns

content-code = номер
content-rank = место
content-higher-item = объект верхнего уровня
content-item-path = объект
content-end-effect = итоговое последствие
content-likelihood = частота или вероятность
content-score = показатель
content-why = почему
content-special-characteristic = специальная характеристика
content-prevention-action = действие по предупреждению
content-detection-action = действие по обнаружению
content-new-score = после
content-remarks = примечания
content-rate-per-million = интенсивность отказов, 10⁻⁶ 1/ч
content-rate-in-fit = интенсивность отказов, FIT
content-item-criticality = критичность объекта
content-safe-rate = безопасные, FIT
content-detected-rate = опасные обнаруженные, FIT
content-undetected-rate = опасные необнаруженные, FIT
content-no-effect-rate = без влияния, FIT
content-related-rate = связанные с безопасностью, FIT
content-residual-rate = одиночные и остаточные, FIT
content-latent-rate = скрытые, FIT
content-found-rate = множественные обнаруженные, FIT

## The plan

plan-title = название
plan-item = анализируемая часть
plan-kind = вид анализа
plan-product = изделие
plan-maker = изготовитель
plan-department = подразделение
plan-approver = утверждает
plan-purpose = цель
plan-scope = область анализа
plan-boundaries = границы
plan-exclusions = исключения
plan-period = период, к которому относятся вероятности
plan-assumptions = допущения
plan-lifetime = срок службы
plan-start = начало
plan-planned = планируемые сроки
plan-actual = действительные сроки
study-kind-design = проектирование конструкции
study-kind-process = совершенствование процесса
study-kind-design-and-process = конструкция и процесс
study-kind-system = система
study-kind-software = программное обеспечение
study-kind-maintenance = техническое обслуживание
study-kind-nonconforming-batch = несоответствующая продукция
item-kind-system = система
item-kind-assembly = узел
item-kind-part = деталь
item-kind-process = процесс
item-kind-subprocess = подпроцесс
item-kind-operation = операция
item-kind-step = переход
item-kind-program = программа
item-kind-module = модуль
item-kind-routine = подпрограмма
item-kind-person = человек
item-kind-interface = интерфейс
item-kind-worksheet = таблица
skill-design = конструирование
skill-manufacture = производство
skill-inspection = контроль
skill-service = обслуживание
skill-testing = испытания
skill-field-behaviour = поведение в эксплуатации
skill-process-analysis = анализ процессов
skill-defect-analysis = анализ дефектов

## The full report

full-title = Отчёт об анализе видов и последствий отказов
full-summary = Выводы и рекомендации
full-object = Объект и область анализа
full-assumptions = Допущения и сценарии
full-method = Метод, критерии решений и шкалы
full-people = Участники
full-sources = Источники
full-results = Виды отказов, последствия и критичность
full-actions = Внесённые изменения и открытые вопросы
full-limits = Ограничения анализа
full-annex = Приложение { $number }
full-not-stated = не указано.
full-size = Рассмотрено видов отказов: { $modes }; строк в таблице: { $rows }.
full-worst = Наибольшие риски
full-advice = Рекомендации
full-advice-unanswered = Принять решение по рискам, которые требуют действий и не имеют их ({ $count }). Они перечислены в разделе 8.
full-advice-more = Выполнить остальные открытые действия ({ $count }) из раздела 8.
full-no-advice = Открытых действий нет, и по всем оценённым рискам решения приняты.
full-results-intro = Все виды отказов с последствиями, причинами и мерами контроля приведены в приложении.
full-fault-tree = Дерево отказов: { $effect }
full-done = Выполненные действия
full-pending = Открытые действия
full-dropped = Рассмотренные и отклонённые действия
full-unanswered = Риски, которые требуют действий и не имеют их
full-no-actions = В анализе не записано ни действий, ни решений.
full-details = Прочие сведения анализа
column-entry = Запись
column-field = Поле
full-waived = Замечания, принятые командой
full-caveats = Анализ охватывает лишь те отказы, о которых подумала команда. Они считаются независимыми и одиночными, кроме тех мест, где заданы логические операторы или общие причины. Оценки — это ранги: вдвое больший показатель не означает вдвое большего риска.
full-large-tree = Дерево не помещается на странице. Целиком его рисует «fmea tree».

## A form that is read back

assume-named-method = В шапке указан метод { $name }.
    .hint = --method
assume-stated-scales = Шкалы взяты из примечания под таблицей.
    .hint = --scale
