## YAML

yaml-syntax = This is not valid YAML ({ $detail }).
    .hint = Check the indentation, which must be spaces. Put a text in "quotes" if it holds a colon or starts with a sign.
yaml-unknown-key = The key “{ $word }” has no meaning here.
    .hint = { $near ->
        [none] Check its indentation. The keys at this level are: { $known }.
       *[other] Did you mean “{ $near }”?
    }
yaml-unknown-value = “{ $word }” is not one of the choices.
    .hint = { $near ->
        [none] Write one of: { $known }.
       *[other] Did you mean “{ $near }”?
    }
yaml-missing-key = The key “{ $key }” is missing.
    .hint = Add a line “{ $key }: …” at this level.
yaml-several-documents = A second YAML document starts here.
    .hint = Remove the line “---” above it, or put what follows into a file of its own.
yaml-key-twice = The key “{ $key }” stands twice in one entry.
    .hint = Remove one, or start a new entry with “- ”.
yaml-expected-list = A list is expected here.
    .hint = Start each entry on a new line with “- ”.
yaml-expected-keys = An entry with keys is expected here.
    .hint = Write it as “key: value”, for example “- cause: Seal worn”.
yaml-expected-flag = Only true or false can stand here.
    .hint = Write true or false.
yaml-expected-number = A number is expected here.
    .hint = Write it with a decimal point and no thousands separator, for example 1200 or 0.05.
yaml-expected-text = A single text or number is expected here.
    .hint = Put the text in "quotes" if it holds a colon or starts with a bracket.
yaml-too-large = The file is nested deeper than { $depth } levels, has more than { $nodes } values, or repeats more than { $aliased } values through aliases.
    .hint = Split the study, or write out what the aliases repeat.

## The study

study-version = The file has format version “{ $found }”, and this program reads version { $known }.
    .hint = Install a newer fmea, or restore the line “fmea: { $known }”.
study-not-a-probability = { $value } is not a probability.
    .hint = Write a number from 0 to 1, a fraction such as 1/400, or a percentage.
study-negative = An amount cannot be negative, but this one is { $value }.
    .hint = Write 0 or more.
study-effect-ref-alone = An effect with “ref” can have no other keys.
    .hint = Write them at the effect that it points to.
study-cause-and-ref = This entry both describes a cause and refers to one.
    .hint = Keep “ref”, or keep “cause” with its mechanism and element.
study-harm-and-severity = This effect has both “harm” and “severity”.
    .hint = Keep one: the severity is the sum of the two parts of the harm.
study-unknown-scenario = The plan has no scenario “{ $name }”.
    .hint = { $count ->
        [0] Add it to the plan, under “scenarios”.
       *[other] Add it to the plan, or name one of: { $known }.
    }
study-ref-unknown = In { $path }: “{ $name }” refers to nothing.
    .hint = Write the id or the exact text of a failure that the study has.
study-uid = “{ $uid }” cannot be a uid, which has up to 40 Latin letters, digits, “-” and “_”.
    .hint = Remove the line, and the program will give one. A name of your own belongs under “id”.
study-ref-ambiguous = In { $path }: “{ $name }” fits the failures on lines { $lines }.
    .hint = Give the one that you mean an id of its own, and refer to that.
study-tie-unknown = In { $path }: “{ $name }” is not an effect of this mode.
    .hint = Write the id or the exact text of one of its effects, or of a mode that it causes.
study-no-item = There is no item “{ $name }”.
    .hint = Name one of: { $known }.
study-several-items = Several items are called “{ $name }”.
    .hint = Give the one that you mean an id, and name that.
study-loop = The failures cause each other in a loop: { $path }.
    .hint = Remove one of these links. A failure cannot be its own cause.

## Methods

method-unknown = There is no method “{ $name }”.
    .hint = Name a method file, or one of: { $known }.
method-not-none = “{ $word }” is not a definition.
    .hint = Write the definition, or “none” to do without it.
method-no-severity = The method has no scale of severity.
    .hint = Add “severity: {"{"}max: 10{"}"}” under “scales”, or start from a built-in method with “extends”.
method-no-limits = The method does not say what needs action.
    .hint = Add, for example, “needs-action: {"{"}rpn-above: 100, severity-from: 9{"}"}”.
method-no-priority = Action Priority needs severity, occurrence and detection, each on a scale of 1 to 10.
    .hint = Rank by another measure, or give --scale 1-10 if the ratings are on that scale.
method-no-matrix = The method has no matrix for these scales.
    .hint = Use iec-60812-2006, iec-60812, mil-1629 or a method file with a matrix, and rate on its scales.
method-no-plot = The method has no plot for these scales.
    .hint = Use a method file with a “plot” and its zones.
scale-bad-range = A scale cannot run from { $min } to { $max }.
    .hint = Make “min” 0 or more and less than “max”. Without “continuous: true”, both are whole numbers at most 1000 apart.
scale-step-outside = { $value } is not on the scale { $scale }.
    .hint = Change the value, or the scale's “min” and “max”.
scale-step-twice = The step { $value } is defined twice.
    .hint = Remove one, or give it another value.
scale-word-twice = “{ $word }” stands for two values of this scale.
    .hint = Give each step words of its own.
band-empty = The band “{ $band }” holds no value, or has two ends on one side.
    .hint = Give one of “from” and “above”, and a larger “below” or “up-to”.
band-overlap = The bands “{ $one }” and “{ $other }” overlap.
    .hint = Let one begin where the other ends: “below: 40” goes with “from: 40”, and “up-to: 40” with “above: 40”.
band-gap = There is a gap between the bands “{ $one }” and “{ $other }”.
    .hint = Let one begin where the other ends: “below: 40” goes with “from: 40”, and “up-to: 40” with “above: 40”.
class-twice = The id “{ $class }” is empty or belongs to two classes.
    .hint = Give each class an id of its own.
matrix-needs-steps = A matrix needs a scale with steps for each of its axes, and can have at most a million cells.
    .hint = Define the scales without “continuous”, or use a plot.
matrix-unknown-step = The matrix names { $axis } “{ $value }”, which is not on the scale { $scale }.
    .hint = Use the scale's numbers or words.
matrix-unknown-class = The matrix has no class “{ $class }”.
    .hint = Use one of: { $classes }.
matrix-row-length = This row of the matrix has { $cells } cells for { $columns } columns.
    .hint = Give it one cell for each entry of “severity”.
matrix-cell-twice = The matrix gives two classes for { $cell }.
    .hint = Let each step stand in one row and one column only.
matrix-hole = The matrix has a hole: no class for { $cell }.
    .hint = Add the row or the column that is missing.
matrix-not-monotone = The matrix gives class { $better-class } for { $better }, but the milder { $worse-class } for { $worse }.
    .hint = A worse rating should never give a milder class. Check these cells, and that “classes” runs from the least serious to the most.
plot-bad-axis = This axis has no range.
    .hint = Make “min” 0 or more and less than “max”. A log axis starts above 0.
plot-boundary = The first zone of a plot has no boundary, and every other has exactly one.
    .hint = Give each later zone one of “risk”, “line” and “steps”.
plot-bad-line = This boundary is not a line on the plot.
    .hint = Give two or more points [consequence, likelihood] by rising consequence, above 0 on a log axis.
