
## Solving a fault tree

tree-loop = The gate “{ $name }” is among its own causes.
    .hint = A fault tree has no loops. Remove one of the links in the loop.
tree-not-probability = “{ $name }” has the value { $value }, which is not between 0 and 1.
    .hint = Write a probability or a share as a fraction: 0.05 for 5%.
tree-too-large = The tree needs more than the budget of { $nodes } nodes (up to { $megabytes } MB of memory), so it has no exact probability yet.
    .hint = Give `fmea tree` a larger --max-nodes if there is memory for it, or solve the branches one by one.
tree-cut-sets-too-large = The minimal cut sets need more than the budget of { $nodes } nodes (up to { $megabytes } MB of memory) and are left out. The probability is exact.
    .hint = Give a larger --max-nodes, or --probability-only.
tree-importance-too-large = The importance of the events needs more than the budget of { $nodes } nodes (up to { $megabytes } MB of memory) and is left out. The probability is exact.
    .hint = Give a larger --max-nodes, or --probability-only.

## The command

command-tree = Solve a fault tree: its exact probability, minimal cut sets and the importance of its events
    .file = A fault tree in the Open-PSA format (XML), a study file or a worksheet
    .output = Also write a file: .svg or .png (the picture), .pdf, .docx, .html, .md, .json or .xml (Open-PSA). May be repeated
    .mission-time = The mission time, such as 5000h or “2 years”; by default a study's period, or 8760 hours for Open-PSA
    .all = Show all events and single points of failure, not only the first few
    .examples = Example: fmea tree cooling.xml --mission-time 5000h -o cooling.html
flag-probability-only = Leave out the cut sets and the importance, which is faster
flag-gate = The gate to solve, by name; the top gate by default
flag-cut-sets = How many of the most probable cut sets to list, up to 1000000; 10 by default
flag-max-nodes = The budget of nodes for the solution, at up to 100 bytes each; 20000000 by default
stage-nodes = Solving the tree: { $nodes } of { $most } nodes in use
tree-mission-time-unused = --mission-time changes nothing, since the file never refers to <system-mission-time/>.
    .hint = Its times and probabilities are fixed numbers.
tree-file-too-large = The file is larger than { $megabytes } MB.
    .hint = Split the model into its fault trees.

## Results

tree-heading = Fault tree
tree-probability = Probability of the top event
tree-size = Gates: { $gates }. Basic events: { $events }.
tree-mission-time = Mission time: { $hours } h.
tree-negation = The tree has negations. A cut set names only the events that happen, and assumes that the others do not.
tree-at-rest = The top event holds while no basic event has happened, so its only minimal cut set is empty.
tree-impossible = No combination of events brings the top event about.
tree-single-points = Single points of failure
tree-single-points-note = Each of these alone brings the top event about.
tree-no-single-points = No single event brings the top event about.
tree-common-cause = Common cause: { $group }
tree-cut-sets = Minimal cut sets
tree-orders = By order: { $counts }.
tree-order = { $count } of order { $order }
tree-order-and-above = { $count } of order { $order } and above
tree-likeliest = The most probable are listed; --cut-sets sets how many.
tree-importance = Importance of the events
tree-importance-note = FV, Fussell-Vesely: the share of the probability that goes if the event cannot happen. Birnbaum: the probability with the event less that without it. RAW, risk achievement worth: how many times it grows once the event has happened. RRW, risk reduction worth: how many times it falls without the event.
tree-more = { $count } more are left out; --all shows them.
tree-page-more = { $count } more are left out here. The JSON output has them all.
tree-column-event = Event
tree-column-events = Events
tree-column-order = Order
tree-column-probability = Probability
tree-column-birnbaum = Birnbaum

## The picture

picture-and = AND: all inputs
picture-or = OR: any input
picture-at-least = At least k of the n inputs
picture-not = NOT: no input
picture-xor = Exclusive OR: an odd number of inputs
picture-event = Basic event
picture-repeated = The same event in several places
picture-member = Member of a common-cause group
picture-single-point = Single point of failure
picture-house = Condition that holds (1) or does not (0)
picture-transfer = Continued under this number
picture-undrawn = Counted in the result, but not drawn
picture-more-inputs = Further inputs: { $count }

## Open-PSA files

mef-not-mef = This is not a fault tree in the Open-PSA format.
    .hint = Such a file is XML, with <opsa-mef> as its outermost element.
mef-encoding = The text here is not valid { $encoding }.
    .hint = Save the file as UTF-8, or name its encoding in the first line: <?xml version="1.0" encoding="windows-1251"?>.
mef-malformed = The XML is damaged: { $detail }.
    .hint = Check the tags and the quotes here. In a text, write &amp; for & and &lt; for <.
mef-unclosed = <{ $tag }> is never closed.
    .hint = The file may have been cut short. Copy or export it again.
mef-stray-text = The text “{ $text }” is outside any label.
    .hint = Put words in <label>, and a number in an attribute: <float value="0.01"/>.
mef-entity = The entity &{ $name }; is not expanded.
    .hint = Write its text in its place.
mef-after-root = <{ $tag }> comes after the end of the model.
    .hint = Put everything inside one <opsa-mef>.
mef-too-deep = The components are nested too deeply, or their names are too long.
    .hint = Use up to 30 levels, and up to 1000 bytes for the names along a path.
mef-unsupported = <{ $tag }> is not supported here.
    .hint = { $place ->
        [formula] A gate is one of: and, or, atleast, not, xor, nand, nor, iff, imply.
        [expression] A number is one of: float, int, bool, parameter, system-mission-time, exponential, Weibull, neg, add, sub, mul, div. Put a point value in its place.
        [group] A group has <members> with basic events, a <distribution> and one <factor>.
        [house] A house event holds a <constant>.
       *[model] Fault trees, components, gates, basic and house events, parameters and β-factor groups are read. Remove the rest from a copy of the file.
    }
mef-missing-attribute = <{ $tag }> has no “{ $attribute }”.
    .hint = Add { $attribute }="…" to the tag.
mef-unknown-attribute = The attribute “{ $attribute }” of <{ $tag }> is not supported.
    .hint = Check its spelling, or remove it. A unit belongs on a <define-parameter>.
mef-bad-attribute = <{ $tag }> cannot have { $attribute }="{ $value }".
    .hint = Expected: { $expected }.
mef-a-number = a number with a decimal point and no unit, such as 0.015 or 1.5e-6
mef-a-count = a whole number from 1 to { $most }, the number of inputs
mef-arguments = The number of elements in <{ $tag }> is { $found }, but has to be { $expected }.
    .hint = Add or remove elements. A gate joins several inputs with <and> or <or>; <exponential> takes a rate and a time; <Weibull> a scale, a shape, a start and a time.
mef-no-inputs = <{ $tag }> has no inputs.
    .hint = Add its inputs, or remove it.
mef-repeated-input = “{ $name }” is an input of this <{ $operator }> twice.
    .hint = List it once. Two like parts need an event each.
mef-duplicate = “{ $name }” is defined twice.
    .hint = Rename or remove one. A common-cause group defines its members, so they need no other definition.
mef-undefined = “{ $name }” in <{ $tag }> is not defined.
    .hint = Check the spelling, or define it in this file. A private name from elsewhere needs its path: tree.component.name.
mef-other-kind = “{ $name }” is defined as another kind of event: { $actual }.
    .hint = Refer to it with <{ $actual }>.
mef-gate-loop = The gates form a loop: { $path } → { $name }.
    .hint = A gate cannot be among its own inputs. Remove one of these links.
mef-parameter-loop = The parameter “{ $name }” is defined through itself.
    .hint = Give one of the parameters in the loop a number.
mef-no-probability = The basic event “{ $name }” has no probability.
    .hint = Add one, such as <float value="0.01"/>.
mef-group-parts = The common-cause group “{ $name }” is incomplete.
    .hint = It needs <members>, a <distribution> and a <factor>, none of them empty.
mef-negative = { $role ->
        [rate] The failure rate is { $value }, but cannot be negative.
        [time] The time is { $value }, but cannot be negative.
        [scale] The Weibull scale is { $value }, but has to be above 0.
       *[shape] The Weibull shape is { $value }, but has to be above 0.
    }
    .hint = Check the sign, and the order of the arguments.
mef-not-finite = <{ $tag }> does not give a finite number.
    .hint = Look for a division by zero or a wrong exponent.
mef-wrong-unit = <{ $tag }> is in “{ $unit }”, which does not fit here.
    .hint = A probability has no unit; to get one from a rate, use <exponential> with the rate first and the time second.
mef-unit-in-arithmetic = A value in “{ $unit }” is used in arithmetic, so the unit of the result is unclear.
    .hint = Give the value in hours or hours-1, or put the unit only on the parameter that holds the result.
mef-years-and-bare = <{ $tag }> mixes years with a number that has no unit, which could mean hours or years.
    .hint = Make that number a parameter with a unit.
mef-no-gates = The file defines no gate.
    .hint = A fault tree needs at least one <define-gate>.
mef-several-tops = The file has several top gates: { $known }.
    .hint = Choose one with --gate.
mef-no-such-gate = There is no gate “{ $name }”.
    .hint = The top gates are: { $known }.
