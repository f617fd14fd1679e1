## Help. An attribute of a command words one of its flags in a way of its own.

help-usage = Использование
help-commands = Команды
help-arguments = Аргументы
help-options = Параметры
help-scoring = Оценка риска
help-reading = Чтение таблицы

command-fmea = Анализ видов и последствий отказов: читает таблицу, ранжирует риски и находит ошибки.
    .examples =
        Начните с команды: fmea analyze worksheet.xlsx
        Коды завершения: 0 — готово, 1 — «check» нашла ошибки, 2 — выполнить не удалось.
command-analyze = Рассчитать и ранжировать риски, проверить таблицу или файл анализа
    .output = Также записать результат в файл: .xlsx, .html, .pdf, .docx, .md, .csv или .json. Можно повторять
    .examples = Пример: fmea analyze pfmea.xlsx -o report.html
command-check = Вывести только замечания; при ошибках завершиться с кодом 1
command-import = Преобразовать таблицу в файл анализа
    .examples = Пример: fmea import pfmea.xlsx -o pump.fmea.yaml
command-new = Создать файл анализа
    .examples = Пример: fmea new pump.fmea.yaml --kind process
command-actions = Вывести план действий в порядке предпочтения, принятом в стандартах
    .output = Также записать план в файл: .xlsx, .csv, .pdf, .docx, .html, .md, .ics (календарь открытых действий) или .json. Можно повторять
command-diff = Сравнить две редакции или два варианта конструкции
command-rate = Определить балл возникновения по частоте, вероятности, Cpk или измерениям
    .column = Столбец с измерениями: буква или заголовок
    .examples = Пример: fmea rate --measurements bores.csv --lower 17.98 --upper 18.02
command-method = Перечислить методы или показать один из них со шкалами
    .output = Записать копию метода для редактирования
command-library = Показать типовые виды отказов распространённых объектов
    .item = Объект или семейство: название или id
    .examples = Начать анализ по библиотеке: fmea new pump.fmea.yaml --from library --item bearing --item seal
command-completions = Вывести скрипт автодополнения команд и параметров для оболочки
command-schema = Вывести JSON Schema файла анализа

flag-help = Показать справку
flag-version = Показать версию
flag-lang = Язык вывода; по умолчанию — язык системы
flag-file = Таблица (xlsx, xls, ods, CSV, Markdown, docx) или файл анализа
flag-path = Создаваемый файл анализа
flag-output = Файл для записи; по умолчанию — стандартный вывод
flag-force = Заменить файл, если он существует
flag-json = Вывести JSON для других программ
flag-top = Сколько рисков показать; по умолчанию 10
flag-all = Показать всё, а не только начало списка
flag-kind = Вид анализа
flag-from = Взять за основу прежний анализ, таблицу или библиотеку («library»)
flag-item = Взять только этот объект с его частями. Можно повторять
flag-explain = Объяснить, зачем нужно правило и где его требуют стандарты
flag-rules = Описать все правила
flag-owner = Только действия этого ответственного
flag-overdue = Только просроченные действия
flag-old = Прежняя редакция или первый вариант
flag-new = Новая редакция или второй вариант
flag-frequency = Частота возникновения причины, например 1/400
flag-probability = Вероятность причины, от 0 до 1
flag-cpk = Индекс воспроизводимости процесса, например 1.33
flag-measurements = Файл со столбцом измеренных значений
flag-lower = Нижняя граница допуска, например 17.98
flag-upper = Верхняя граница допуска, например 18.02
flag-shell = Командная оболочка
flag-method = gost-51814, iec-60812-2006, iec-60812, maintenance, aiag-4, aiag-vda, mil-1629 или файл метода
flag-rank-by = Показатель для ранжирования
flag-limit = Граница, выше которой строка требует действий, например 125
flag-severity = Брать значимость худшего последствия отказа или указанную в самой строке
flag-scale = Шкала от лучшего к худшему: 1-5, severity=4-1 или occurrence=редко,иногда,часто. Можно повторять
flag-ratings = Считать по исходным оценкам или по оценкам после выполненных действий
flag-today = Дата, на которую определяется просрочка, например 2027-03-15
flag-sheet = Читать только этот лист или таблицу: название или номер. Можно повторять
flag-header-row = Строка заголовков, например 4, или строки, например 4-6
flag-last-row = Не читать ничего ниже этой строки
flag-column = Роль столбца, заданного буквой или заголовком: severity=H или detection=none. Можно повторять
flag-encoding = Кодировка текстового файла, например cp1251
flag-delimiter = Разделитель полей текстового файла: знак или «tab»

## Mistakes on the command line

usage-no-command = Не указана команда.
    .hint = Начните с команды: fmea analyze worksheet.xlsx
usage-unknown = Неожиданный аргумент «{ $argument }».
    .hint = { $near ->
        [none] См. --help. Имя файла с пробелами заключите в кавычки.
       *[other] Возможно, вы имели в виду { $near }?
    }
usage-missing = Не указан аргумент { $argument }.
    .hint = См. --help.
usage-conflict = { $argument } нельзя указывать вместе с { $other }.
    .hint = Оставьте что-то одно.
usage-value = Значение «{ $value }» не подходит для { $argument }.
    .hint = { $known ->
        [none] См. --help.
       *[other] Допустимые значения: { $known }.
    }
error-flag = Значение «{ $text }» не подходит для --{ $flag }.
    .hint = { $expected }.
error-no-rule = Правила «{ $name }» нет.
    .hint = Есть правила: { $known }.
error-no-owner = Нет действий с ответственным «{ $name }».
    .hint = Ответственные: { $known }.

## Files

error-read = { $kind ->
        [missing] Такого файла нет.
        [folder] Это папка, а не файл.
        [denied] У вас нет прав на чтение файла.
       *[other] Не удаётся прочитать файл ({ $detail }).
    }
    .hint = Проверьте имя и убедитесь, что файл не заблокирован другой программой.
error-write = { $kind ->
        [missing] Такой папки нет.
        [folder] Это папка, а не файл.
        [denied] У вас нет прав на запись, или файл открыт в другой программе.
        [full] На диске нет места.
       *[other] Не удаётся записать файл ({ $detail }).
    }
    .hint = Закройте файл, если он открыт, или выберите другое место. Ничего не изменено.
error-output-is-input = Результат заменил бы исходный файл.
    .hint = Задайте для результата другое имя.
error-output-is-device = Это устройство или канал, а не файл.
    .hint = Задайте для результата имя файла. Ничего не изменено.
error-output-format = Эта команда не записывает файлы с таким расширением.
    .hint = Допустимые расширения: { $known }.
error-not-yaml = Имя этого файла должно оканчиваться на .yaml.
    .hint = Назовите файл анализа, например, pump.fmea.yaml.
error-exists = Файл уже существует, и его содержимое было бы потеряно.
    .hint = Задайте другое имя или добавьте --force, чтобы заменить файл.
error-internal = Программа fmea остановлена из-за внутренней ошибки ({ $detail }).
    .hint = Ваши файлы не изменены. Сообщите об ошибке и по возможности приложите файл.
wrote = Записан файл { $file }
stage-reading = Чтение { $file }
stage-scoring = Расчёт и проверка строк: { $rows }
stage-writing = Запись { $file }
