## What every document says

page-of = Аркуш { $page } з { $pages }
page-continued = продовження
sign-signature = підпис
sign-name = прізвище, ініціали
sign-date = дата
running-number = № { $value }
running-revision = ред. { $value }

## The commands

command-report = Випустити документ на підпис: форму стандарту, повний звіт або короткий список
    .output = Файл для запису: .pdf, .xlsx, .docx, .html, .md або .csv. Можна повторювати
    .item = Лише цей об'єкт з його частинами
    .examples = Приклад: fmea report pfmea.xlsx --form maintenance -o протокол.pdf
command-form = Показати список форм або скопіювати форму, щоб зробити власну
    .form = Назва вбудованої форми
    .examples = Приклад: fmea form maintenance -o наша.yaml
flag-form = Одна з тих, що показує «fmea form», або файл форми; типово форма методу аналізу
flag-scenario = Лише наслідки, що виникають у цьому сценарії
flag-paper = Формат паперу замість заданого у формі
flag-logo = Зображення PNG або JPEG поруч із заголовком
flag-annex = Для повного звіту: форма його додатка
flag-against = Для порівняння: попередній аналіз або інший варіант конструкції
document-full = Повний звіт із таблицею аналізу в додатку
document-action-plan = План дій
document-common-causes = Можливі відмови зі спільної причини
document-comparison = Порівняння з іншим варіантом, заданим через --against
form-unknown = Форми «{ $name }» немає.
    .hint = Зазначте файл форми або одну з цих: { $known }.
form-against = Для порівняння потрібен другий файл, а іншим документам він не потрібен.
    .hint = Напишіть: fmea report НОВИЙ --form comparison --against ПОПЕРЕДНІЙ.
form-annex = Додаток має лише повний звіт.
    .hint = Додайте --form full або зазначте форму через --form замість --annex.
form-logo = Це зображення не годиться для логотипа.
    .hint = Збережіть його як PNG або JPEG, не більше { $megabytes } МБ і { $pixels } точок по стороні.
form-has-errors = Помилок в аналізі: { $count }.
    .hint = Перегляньте їх командою «fmea check», перш ніж підписувати документ.

## Form files

form-no-columns = У формі немає стовпців.
    .hint = Перелічіть їх у «columns» або візьміть із вбудованої форми через «extends».
form-column-shape = Цей запис — не стовпець і не група.
    .hint = Стовпець має «show» чи «own» або лише «title». Група має «group» і «columns» та не містить інших груп.
form-column-width = Ширина стовпця — від 2 до 200 знаків.
    .hint = Виправте її або не зазначайте.
form-column-total = Підсумок мають лише інтенсивності у FMEDA. Оцінки й бали — це ранги, їх не додають.
    .hint = Видаліть «total».
form-too-wide = Форма може мати щонайбільше { $most } стовпців.
    .hint = Об'єднайте кілька значень в один стовпець, наприклад «show: [owner, due]».
form-field-empty = Це поле шапки не має підпису.
    .hint = Задайте «label», «show» або «field».
form-filter-severity = У фільтрі форми задано значущість «{ $value }», якої немає на шкалі аналізу { $scale }.
    .hint = Виправте «severity-from» у формі.

## The words of a form

form-method = Метод
form-only-item = Лише для об'єкта
form-only-scenario = Лише для сценарію
form-only-owner = Лише для відповідального
form-only-status = Лише зі статусом
form-scales = Шкали: { $scales }.
form-scales-sheet = Шкали
form-forecast = Нові оцінки, набрані курсивом, — прогноз: дію ще не виконано.
form-filtered = Показано рядків: { $shown } з { $rows }.
form-no-action = Без дій: { $reason }
form-cause = Причина: { $cause }
form-total = Разом
form-metrics = Показники
form-safety-function = Функція безпеки: { $name }
form-weibull = Вейбулл: η { $scale }, k { $shape }{ $age ->
        [none] {""}
        *[other] , вік { $age }
        }
form-action-plan = План дій
form-comparison = Порівняння двох аналізів
form-actions-summary = На { $today }: належить виконати — { $pending }, з них прострочено — { $overdue }; виконано — { $done }. Дії йдуть у порядку переваги: усунути причину, утруднити її, пом'якшити наслідок, краще виявляти.
form-actions-costs = Майбутні витрати: { $pending }. Уже витрачено: { $done }.
form-common-causes = Одна причина може викликати ці відмови разом. Аналіз враховує це лише там, де для оператора задано β-фактор.
form-no-common-causes = Не знайдено. Їх шукають серед об'єктів одного типу, каналів резервування та засобів контролю, що самі входять до аналізу.
class-safe = Безпечна
class-dangerous = Небезпечна
class-no-effect = Без впливу
scale-rating = Оцінка
scale-name = Назва
scale-criterion = Критерій
column-number = №
column-risk = Відмова і причина
column-ratings = Оцінки
column-count = Кількість
column-first-findings = Перші з них
column-change = Зміна
column-name = Учасник
column-post = Роль
column-skills = Досвід
column-source = Джерело

## The usual titles of columns

content-code = номер
content-rank = місце
content-higher-item = об'єкт вищого рівня
content-item-path = об'єкт
content-end-effect = кінцевий наслідок
content-likelihood = частота або ймовірність
content-score = показник
content-why = чому
content-special-characteristic = спеціальна характеристика
content-prevention-action = дія із запобігання
content-detection-action = дія з виявлення
content-new-score = після
content-remarks = примітки
content-rate-per-million = інтенсивність відмов на 10⁶ годин
content-rate-in-fit = інтенсивність відмов, FIT
content-item-criticality = критичність об'єкта
content-safe-rate = безпечні, FIT
content-detected-rate = небезпечні виявлені, FIT
content-undetected-rate = небезпечні невиявлені, FIT
content-no-effect-rate = без впливу, FIT
content-related-rate = пов'язані з безпекою, FIT
content-residual-rate = одиничні й залишкові, FIT
content-latent-rate = приховані, FIT
content-found-rate = множинні виявлені, FIT

## The plan

plan-title = назва
plan-item = аналізована частина
plan-kind = вид аналізу
plan-product = виріб
plan-maker = виробник
plan-department = підрозділ
plan-approver = затверджує
plan-purpose = мета
plan-scope = сфера аналізу
plan-boundaries = межі
plan-exclusions = винятки
plan-period = період, якого стосуються ймовірності
plan-assumptions = припущення
plan-lifetime = строк служби
plan-start = початок
plan-planned = планові строки
plan-actual = фактичні строки
study-kind-design = проєктування конструкції
study-kind-process = удосконалення процесу
study-kind-design-and-process = конструкція і процес
study-kind-system = система
study-kind-software = програмне забезпечення
study-kind-maintenance = технічне обслуговування
study-kind-nonconforming-batch = невідповідна продукція
item-kind-system = система
item-kind-assembly = вузол
item-kind-part = деталь
item-kind-process = процес
item-kind-subprocess = підпроцес
item-kind-operation = операція
item-kind-step = перехід
item-kind-program = програма
item-kind-module = модуль
item-kind-routine = підпрограма
item-kind-person = людина
item-kind-interface = інтерфейс
item-kind-worksheet = таблиця
skill-design = конструювання
skill-manufacture = виробництво
skill-inspection = контроль
skill-service = обслуговування
skill-testing = випробування
skill-field-behaviour = поведінка в експлуатації
skill-process-analysis = аналіз процесів
skill-defect-analysis = аналіз дефектів

## The full report

full-title = Звіт про аналіз видів і наслідків відмов
full-summary = Висновки й рекомендації
full-object = Об'єкт і сфера аналізу
full-assumptions = Припущення і сценарії
full-method = Метод, критерії рішень і шкали
full-people = Учасники
full-sources = Джерела
full-results = Види відмов, наслідки і критичність
full-actions = Внесені зміни та відкриті питання
full-limits = Обмеження аналізу
full-annex = Додаток { $number }
full-not-stated = не зазначено.
full-size = Розглянуто видів відмов: { $modes }; рядків у таблиці: { $rows }.
full-worst = Найбільші ризики
full-advice = Рекомендації
full-advice-unanswered = Ухвалити рішення щодо ризиків, які потребують дій і не мають їх ({ $count }). Їх перелічено в розділі 8.
full-advice-more = Виконати решту відкритих дій ({ $count }) з розділу 8.
full-no-advice = Відкритих дій немає, і щодо всіх оцінених ризиків рішення ухвалено.
full-results-intro = Усі види відмов із наслідками, причинами та заходами контролю наведено в додатку.
full-fault-tree = Дерево відмов: { $effect }
full-done = Виконані дії
full-pending = Відкриті дії
full-dropped = Розглянуті й відхилені дії
full-unanswered = Ризики, які потребують дій і не мають їх
full-no-actions = В аналізі не записано ні дій, ні рішень.
full-details = Інші відомості аналізу
column-entry = Запис
column-field = Поле
full-waived = Зауваження, прийняті командою
full-caveats = Аналіз охоплює лише ті відмови, про які подумала команда. Вони вважаються незалежними й поодинокими, крім тих місць, де задано логічні оператори або спільні причини. Оцінки — це ранги: удвічі більший показник не означає вдвічі більшого ризику.
full-large-tree = Дерево не вміщується на сторінці. Повністю його малює «fmea tree».

## A form that is read back

assume-named-method = У шапці зазначено метод { $name }.
    .hint = --method
assume-stated-scales = Шкали взято з примітки під таблицею.
    .hint = --scale
