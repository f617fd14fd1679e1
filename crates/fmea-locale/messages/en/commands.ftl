## Help. An attribute of a command words one of its flags in a way of its own.

help-usage = Usage
help-commands = Commands
help-arguments = Arguments
help-options = Options
help-scoring = Scoring
help-reading = Reading a worksheet

command-fmea = Failure mode and effects analysis: reads a worksheet, ranks its risks and finds its mistakes.
    .examples =
        Start with: fmea analyze worksheet.xlsx
        Exit codes: 0 done, 1 “check” found errors, 2 the job could not be done.
command-analyze = Score, rank and check a worksheet or a study file
    .output = Also write the result to a file: .xlsx, .html, .pdf, .docx, .md, .csv or .json. May be repeated
    .examples = Example: fmea analyze pfmea.xlsx -o report.html
command-check = List the findings alone; exit with 1 if there are errors
command-import = Turn a worksheet into a study file
    .examples = Example: fmea import pfmea.xlsx -o pump.fmea.yaml
command-new = Start a study file
    .examples = Example: fmea new pump.fmea.yaml --kind process
command-actions = Print the action plan, in the standards' order of preference
    .output = Also write the plan to a file: .xlsx, .csv, .pdf, .docx, .html, .md, .ics (a calendar of the open actions) or .json. May be repeated
command-diff = Compare two revisions, or two alternative designs
command-rate = Find the occurrence rating from a frequency, a probability, a Cpk or measurements
    .column = The column of the measurements, by letter or title
    .examples = Example: fmea rate --measurements bores.csv --lower 17.98 --upper 18.02
command-method = List the methods, or show one with its scales
    .output = Write a copy of the method, to be changed
command-library = Show typical failure modes of common items
    .item = An item or a family, by name or id
    .examples = To start a study from it: fmea new pump.fmea.yaml --from library --item bearing --item seal
command-completions = Print a script that completes commands and flags in a shell
command-schema = Print the JSON Schema of the study file

flag-help = Show help
flag-version = Show the version
flag-lang = The language of the output; the system's by default
flag-file = A worksheet (xlsx, xls, ods, CSV, Markdown, docx) or a study file
flag-path = The study file to write
flag-output = The file to write; standard output by default
flag-force = Replace the file if it exists
flag-json = Print JSON for other programs
flag-top = How many risks to show; 10 by default
flag-all = Show everything, not only the first few
flag-kind = The kind of study
flag-from = Start from an earlier study or worksheet, or from “library”
flag-item = Take only this item, with its parts. May be repeated
flag-explain = Say why a rule exists, and where the standards ask for it
flag-rules = Describe all rules
flag-owner = Only the actions of this owner
flag-overdue = Only the actions that are overdue
flag-old = The earlier revision, or the first design
flag-new = The later revision, or the other design
flag-frequency = How often the cause occurs, such as 1/400
flag-probability = The probability of the cause, from 0 to 1
flag-cpk = The capability index of the process, such as 1.33
flag-measurements = A file with a column of measured values
flag-lower = The lower limit of the tolerance, such as 17.98
flag-upper = The upper limit of the tolerance, such as 18.02
flag-shell = The shell
flag-method = gost-51814, iec-60812-2006, iec-60812, maintenance, aiag-4, aiag-vda, mil-1629, or a method file
flag-rank-by = The measure to rank by
flag-limit = The score above which a row needs action, such as 125
flag-severity = Score a row by the worst effect of its mode, or by its own
flag-scale = A scale from the best to the worst: 1-5, severity=4-1, or occurrence=rare,likely,frequent. May be repeated
flag-ratings = Score the first ratings, or those after the actions that are done
flag-today = The date against which actions are overdue, such as 2027-03-15
flag-sheet = Read only this sheet or table, by name or number. May be repeated
flag-header-row = The row of the titles, such as 4, or the rows, such as 4-6
flag-last-row = Ignore everything below this row
flag-column = The role of a column, by letter or title: severity=H, or detection=none. May be repeated
flag-encoding = The encoding of a text file, such as cp1251
flag-delimiter = The sign between the fields of a text file, or “tab”

## Mistakes on the command line

usage-no-command = No command was given.
    .hint = Start with: fmea analyze worksheet.xlsx
usage-unknown = “{ $argument }” is not expected here.
    .hint = { $near ->
        [none] See --help. Put a file name with spaces in quotes.
       *[other] Did you mean { $near }?
    }
usage-missing = { $argument } is missing.
    .hint = See --help.
usage-conflict = { $argument } cannot be given together with { $other }.
    .hint = Leave one out.
usage-value = “{ $value }” is not a value for { $argument }.
    .hint = { $known ->
        [none] See --help.
       *[other] Give one of: { $known }.
    }
error-flag = “{ $text }” is not a value for --{ $flag }.
    .hint = { $expected }.
error-no-rule = There is no rule “{ $name }”.
    .hint = The rules are: { $known }.
error-no-owner = No action belongs to “{ $name }”.
    .hint = The owners are: { $known }.

## Files

error-read = { $kind ->
        [missing] There is no such file.
        [folder] This is a folder, not a file.
        [denied] You have no permission to read the file.
       *[other] The file cannot be read ({ $detail }).
    }
    .hint = Check the name, and that no other program has locked the file.
error-write = { $kind ->
        [missing] The folder does not exist.
        [folder] This is a folder, not a file.
        [denied] You have no permission to write here, or the file is open in another program.
        [full] The disk is full.
       *[other] The file cannot be written ({ $detail }).
    }
    .hint = Close the file if it is open, or write to another place. Nothing was changed.
error-output-is-input = The output would replace an input.
    .hint = Give the output another name.
error-output-is-device = This is a device or a pipe, not a file.
    .hint = Give the output the name of a file. Nothing was changed.
error-output-format = The name does not end in a format that this command writes.
    .hint = Use one of: { $known }.
error-not-yaml = The name of this file has to end in .yaml.
    .hint = Name a study, for example, pump.fmea.yaml.
error-exists = The file exists, and may hold work that would be lost.
    .hint = Give another name, or add --force to replace it.
error-internal = fmea has a defect and had to stop ({ $detail }).
    .hint = Your files are unchanged. Please report this, with the file if you can share it.
wrote = Wrote { $file }
stage-reading = Reading { $file }
stage-scoring = Scoring and checking rows: { $rows }
stage-writing = Writing { $file }
