## Help. An attribute of a command words one of its flags in a way of its own.

help-usage = Використання
help-commands = Команди
help-arguments = Аргументи
help-options = Параметри
help-scoring = Оцінювання
help-reading = Читання таблиці

command-fmea = Аналіз видів і наслідків відмов: читає таблицю, ранжує ризики та знаходить помилки.
    .examples =
        Почніть так: fmea analyze worksheet.xlsx
        Коди завершення: 0 — готово, 1 — «check» знайшла помилки, 2 — виконати не вдалося.
command-analyze = Оцінити, ранжувати й перевірити таблицю або файл аналізу
    .output = Також записати результат у файл: .xlsx, .html, .pdf, .docx, .md, .csv або .json. Можна повторювати
    .examples = Приклад: fmea analyze pfmea.xlsx -o report.html
command-check = Показати лише зауваження; якщо є помилки, завершити з кодом 1
command-import = Перетворити таблицю на файл аналізу
    .examples = Приклад: fmea import pfmea.xlsx -o pump.fmea.yaml
command-new = Створити файл аналізу
    .examples = Приклад: fmea new pump.fmea.yaml --kind process
command-actions = Показати план дій у черговості, яку радять стандарти
    .output = Також записати план у файл: .xlsx, .csv, .pdf, .docx, .html, .md, .ics (календар невиконаних дій) або .json. Можна повторювати
command-diff = Порівняти дві редакції або два варіанти конструкції
command-rate = Визначити оцінку виникнення за частотою, ймовірністю, Cpk або вимірюваннями
    .column = Стовпець із результатами вимірювань: літера або назва
    .examples = Приклад: fmea rate --measurements bores.csv --lower 17.98 --upper 18.02
command-method = Перелічити методи або показати один із них разом зі шкалами
    .output = Записати копію методу для редагування
command-library = Показати типові види відмов поширених об'єктів
    .item = Об'єкт або група об'єктів: назва чи id
    .examples = Щоб почати з них аналіз: fmea new pump.fmea.yaml --from library --item bearing --item seal
command-completions = Вивести скрипт автодоповнення команд і параметрів для оболонки
command-schema = Вивести JSON Schema файлу аналізу

flag-help = Показати довідку
flag-version = Показати версію
flag-lang = Мова виведення; типово — мова системи
flag-file = Таблиця (xlsx, xls, ods, CSV, Markdown, docx) або файл аналізу
flag-path = Файл аналізу, який треба створити
flag-output = Файл для запису; типово — стандартне виведення
flag-force = Замінити файл, якщо він уже існує
flag-json = Вивести JSON для інших програм
flag-top = Скільки ризиків показати; типово 10
flag-all = Показати все, а не лише початок
flag-kind = Вид аналізу
flag-from = Узяти за основу попередній аналіз, таблицю або бібліотеку («library»)
flag-item = Узяти лише цей об'єкт із його складниками. Можна повторювати
flag-explain = Пояснити, навіщо потрібне правило й де його вимагають стандарти
flag-rules = Описати всі правила
flag-owner = Лише дії цього відповідального
flag-overdue = Лише прострочені дії
flag-old = Попередня редакція або перший варіант
flag-new = Пізніша редакція або другий варіант
flag-frequency = Як часто виникає причина, наприклад 1/400
flag-probability = Імовірність причини, від 0 до 1
flag-cpk = Індекс відтворюваності процесу, наприклад 1.33
flag-measurements = Файл зі стовпцем виміряних значень
flag-lower = Нижня межа допуску, наприклад 17.98
flag-upper = Верхня межа допуску, наприклад 18.02
flag-shell = Командна оболонка
flag-method = gost-51814, iec-60812-2006, iec-60812, maintenance, aiag-4, aiag-vda, mil-1629 або файл методу
flag-rank-by = Показник для ранжування
flag-limit = Значення показника, понад яке рядок потребує дій, наприклад 125
flag-severity = Оцінювати рядок за найгіршим наслідком виду відмови чи за його власним
flag-scale = Шкала від найкращого до найгіршого: 1-5, severity=4-1 або occurrence=рідко,іноді,часто. Можна повторювати
flag-ratings = Брати початкові оцінки чи оцінки після виконаних дій
flag-today = Дата, на яку визначають прострочені дії, наприклад 2027-03-15
flag-sheet = Читати лише цей аркуш або таблицю: назва чи номер. Можна повторювати
flag-header-row = Рядок заголовка, наприклад 4, або рядки, наприклад 4-6
flag-last-row = Пропустити все нижче від цього рядка
flag-column = Роль стовпця за літерою чи назвою: severity=H або detection=none. Можна повторювати
flag-encoding = Кодування текстового файлу, наприклад cp1251
flag-delimiter = Роздільник полів у текстовому файлі або «tab»

## Mistakes on the command line

usage-no-command = Не задано команди.
    .hint = Почніть так: fmea analyze worksheet.xlsx
usage-unknown = Неочікуваний аргумент «{ $argument }».
    .hint = { $near ->
        [none] Див. --help. Назву файлу з пробілами беріть у лапки.
       *[other] Можливо, ви мали на увазі { $near }?
    }
usage-missing = Бракує { $argument }.
    .hint = Див. --help.
usage-conflict = { $argument } не можна задавати разом із { $other }.
    .hint = Залиште щось одне.
usage-value = Значення «{ $value }» не підходить для { $argument }.
    .hint = { $known ->
        [none] Див. --help.
       *[other] Можливі значення: { $known }.
    }
error-flag = Значення «{ $text }» не підходить для --{ $flag }.
    .hint = { $expected }.
error-no-rule = Правила «{ $name }» не існує.
    .hint = Наявні правила: { $known }.
error-no-owner = Немає дій, за які відповідає «{ $name }».
    .hint = Відповідальні: { $known }.

## Files

error-read = { $kind ->
        [missing] Такого файлу немає.
        [folder] Це папка, а не файл.
        [denied] У вас немає дозволу читати цей файл.
       *[other] Не вдалося прочитати файл ({ $detail }).
    }
    .hint = Перевірте назву, а також чи не заблокувала файл інша програма.
error-write = { $kind ->
        [missing] Такої папки немає.
        [folder] Це папка, а не файл.
        [denied] У вас немає дозволу записувати сюди, або файл відкрито в іншій програмі.
        [full] На диску немає місця.
       *[other] Не вдалося записати файл ({ $detail }).
    }
    .hint = Закрийте файл, якщо його відкрито, або запишіть в інше місце. Нічого не змінено.
error-output-is-input = Результат замінив би вхідний файл.
    .hint = Дайте файлу результату іншу назву.
error-output-is-device = Це пристрій або канал, а не файл.
    .hint = Укажіть для результату назву файлу. Нічого не змінено.
error-output-format = Розширення файлу не відповідає жодному формату, який записує ця команда.
    .hint = Можливі формати: { $known }.
error-not-yaml = Назва цього файлу має закінчуватися на .yaml.
    .hint = Назвіть файл аналізу, наприклад, pump.fmea.yaml.
error-exists = Файл уже існує, і збережену в ньому роботу може бути втрачено.
    .hint = Задайте іншу назву або додайте --force, щоб замінити його.
error-internal = Програма fmea зупинилася через внутрішню помилку ({ $detail }).
    .hint = Ваші файли не змінено. Будь ласка, повідомте про цю помилку й додайте файл, якщо можете ним поділитися.
wrote = Записано { $file }
stage-reading = Читання { $file }
stage-scoring = Оцінювання та перевірка рядків: { $rows }
stage-writing = Записування { $file }
