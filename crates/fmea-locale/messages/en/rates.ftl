## Quantities

quantity-unreadable = “{ $text }” cannot be read as { $kind ->
        [rate] a failure rate
        [time] a time
        [share] a share or a probability
       *[number] a number
    }.
    .hint = Write it like { $kind ->
        [rate] 200 FIT, 7.2 per 10^6 h, 0.3 per year or MTBF 5000 h
        [time] 8760 h, 30 min or 5 years
        [share] 0.4 or 40%
       *[number] 2 or 1.5
    }.
quantity-no-unit = The { $kind ->
        [rate] failure rate
       *[time] time
    } “{ $text }” has no unit.
    .hint = { $kind ->
        [rate] Is it per hour, per million hours, FIT or per year? Write the unit after the number or in the column's title, or give it with --rate-unit.
       *[time] Is it in hours or in years? Write the unit after the number, as in 8760h, or in the column's title.
    }
quantity-negative = The { $kind ->
        [rate] failure rate
        [time] time
        [share] share or probability
       *[number] number
    } “{ $text }” is negative.
    .hint = Correct it. If the minus belongs to the exponent, write 1.5e-6.
quantity-zero = “{ $text }” gives no failure rate, since it divides by zero.
    .hint = A mean time between failures, and the scale and the shape of a Weibull law, are above 0.
quantity-above-one = The share or probability “{ $text }” is above 1.
    .hint = Write a fraction, such as 0.4, or a percentage with its sign: 40%.
quantity-ambiguous-comma = The comma in “{ $text }” may mark thousands or decimals.
    .hint = Write 1500 or 1 500 for the one, and 1.5 or 1,5 for the other.
quantity-ambiguous-unit = “год” in “{ $text }” is a year in Russian and an hour in Ukrainian.
    .hint = Write “года”, “в год” or “year” for the one, and “годин” or “h” for the other.

## The study file

study-two-laws = Only one of rate, mtbf, weibull and probability may be given here.
    .hint = Delete the others.
study-share-of-item = An item has no share: its modes share its rate.
    .hint = Move “share” to a mode.
study-gate-unknown = “{ $gate }” is not a gate.
    .hint = Write “and”, “or”, or how many of the causes must occur, such as “2 of 3”. Count failures: a 1oo2 system fails with “2 of 2”.
study-gate-count = The gate “{ $gate }” does not fit the number of the mode's causes, which is { $causes }.
    .hint = List each redundant channel as a cause of its own. A mode that names this one among its effects is a cause too.
study-common-cause-alone = “{ $mode }” has a common-cause factor, but any one of its causes is enough to bring it about.
    .hint = Add “gate: and” or a gate such as “2 of 3”, or delete “common-cause”.
study-budget-empty = The budget has no limit.
    .hint = Give “probability” or “unavailability”.
study-safety-twice = The safety function “{ $name }” is listed twice here.
    .hint = Delete one entry, or name another function in it.
study-safety-range = The fault tolerance is 0, 1 or 2, and the SIL is 1 to 4.
    .hint = Correct the value.
study-safety-unknown = The study has no safety function “{ $name }”.
    .hint = { $count ->
        [0] Declare it under “safety-functions” at the top of the file.
       *[other] Name one of these in “function”: { $known }.
    }

## Flags

flag-lifetime = The operating life of the product, for the PMHF, such as 100000h
flag-mission-time = The operating time, such as 8760h, wherever the file gives no nearer one
flag-rate-unit = The unit of the rates that have none: FIT, "per 10^6 h", "per hour", "per year"
flag-time-unit = The unit of the times that have none, such as h or years

## Results

whole-study = the whole system
quoted = “{ $text }”
with-share = { $name } ({ $share }%)
with-place = “{ $name }” ({ $place })
at-least = ≥ { $value }
measure-mode-criticality = mode criticality
metric-probability = probability
metric-unavailability = unavailability
verdict-exceeded = exceeded
verdict-within = within
verdict-open = not known
verdict-met = met
verdict-missed = missed
sheet-numbers = Numbers
heading-criticality = Item criticality, in all and by severity
heading-effects = End effects
heading-budgets = Budgets
heading-single-points = Single points of failure
heading-hidden = Hidden failures
heading-common-causes = Common-cause candidates
heading-ambiguity = Failures that detection cannot tell apart
note-time = The operating time is { $time }{ $others ->
        [0] {""}
       *[other] , where an item or a mode gives no other
    }.
note-at-least = ≥ marks a figure that is too low, because some failures below it have no rate or probability.
column-rate = Rate, 1/h
column-criticality = Cm
column-p = P
column-in-all = In all
column-scenario = Scenario
column-severity = S
column-probability = Probability
column-led-to-by = Modes that lead to it
column-metric = Measure
column-value = Value
column-budget = Budget
column-estimate = Estimate
column-verdict = Verdict
column-behind = Behind the excess
column-architecture = Architecture
column-fit = FIT
column-share = Share
column-failure = Failure
column-defeats = Defeats the redundancy of
column-revealed-by = Revealed by
column-in-common = In common
column-modes = Failure modes
column-undermines = Gate with no β-factor
column-symptom = Symptom
hidden-needs-second = matters only with a second failure
hidden-marked = marked as hidden
hidden-unrevealed = no control is named
common-part-type = Part type “{ $shared }”
common-same-cause = Cause “{ $shared }”, written twice
common-control = Cause “{ $shared }”, of a mode and of its control
fmeda-open = { $count ->
        [0] No mode is classified for this function.
       *[other] Modes that lack a rate or a class: { $count }. A metric is given only when every mode has its part in it.
    }
fmeda-left-out = Not counted, since none of their modes is classified: { $items }.
fmeda-iec-rates = In FIT: safe { $safe }; dangerous detected { $detected }; dangerous undetected { $undetected }; no effect { $none }.
fmeda-iso-rates = In FIT: safety-related { $total }; single-point and residual { $residual }; latent { $latent }; multiple-point detected { $detected }.
fmeda-type = Type { $type }
fmeda-no-sil = none
fmeda-allowed = The architecture allows { $sil ->
        [0] no SIL
       *[other] SIL { $sil }
    }{ $target ->
        [0] {""}
       *[other] ; the target is SIL { $target }
    }.
fmeda-pmhf = PMHF (estimate)
fmeda-lifetime = The lifetime is { $hours } h.
fmeda-no-lifetime = The PMHF is not computed, because the lifetime is not given.
    .hint = Give it in the plan, or as in --lifetime 100000h.
fmeda-most-undetected = Most dangerous undetected
fmeda-most-residual = Most single-point and residual
fmeda-most-latent = Most latent

## The fault tree of a study

flag-effect = For a study or a worksheet: the end effect or the mode at the top, by its id or its text
flag-unavailability = For a study: use each failure's unavailability, MTTR / (MTBF + MTTR), in place of its probability
tree-study-only = --unavailability is for a study.
    .hint = An Open-PSA file gives each event its own probability. Leave the flag out.
tree-study-choose = { $count ->
        [0] The study names no end effect.
       *[other] The study has several end effects.
    }
    .hint = { $count ->
        [0] Name a failure mode with --effect.
       *[other] Choose one with --effect: { $known }.
    }
tree-study-unknown = The study has no end effect or failure mode “{ $name }”.
    .hint = { $count ->
        [0] Give --effect the id or the text of a mode.
       *[other] Its end effects are: { $known }.
    }
tree-study-several = “{ $name }” fits several effects or modes.
    .hint = Give the whole text, the mode with its item as in “Pump: Seal leaks”, or an id.
tree-study-gap = “{ $name }” has no { $metric ->
        [unavailability] unavailability
       *[probability] probability
    }{ $more ->
        [0] {""}
       *[other] , and neither have { $more } more of the lowest failures
    }.
    .hint = { $metric ->
        [unavailability] Each needs a rate and an MTTR.
       *[probability] Each needs a probability, or a rate and an operating time (--mission-time).
    } “fmea check” shows the figures that cannot be read.
tree-study-inner = { $mode } (by its causes)
tree-study-condition = The effect of “{ $mode }” follows
tree-study-common = Common cause of “{ $mode }”

## Checks

rule-unreadable-figure = A rate, a time or a share cannot be used
    .reason = A negative rate, a probability above 1 or a text in place of a number gives no result. Whatever depends on it stays unknown, since any guess could hide a risk.
    .clause = IEC 60812:2006 and MIL-STD-1629A: the terms of the criticality number.
finding-unlike-units = The rate and the time, or the life and the age, are in units that do not convert, such as cycles and hours.
    .hint = Give both in hours, in cycles or in kilometres.
finding-budget-class = The budget's severity “{ $class }” is not on the scale { $scale }.
    .hint = Enter a step of the scale.

rule-rate-without-unit = A rate or a time has no unit
    .reason = The same number may be per hour, per million hours or FIT, a billion times apart. Nothing is computed from it until the unit is given.
    .clause = IEC 60812:2006 and MIL-STD-1629A: the terms of the criticality number.

rule-mode-ratios-sum = The shares of an item's modes do not add up to 1
    .reason = Each failure of an item is one of its modes. Below 1, a mode is missing and the criticality is too low; above 1, failures count twice. Shares that are rounded, such as three of 33%, pass.
    .clause = IEC 60812:2006 and MIL-STD-1629A: the failure mode ratio α.
finding-mode-ratios-sum = The shares (α) of the modes of { $item } add up to { $sum }%.
    .hint = Add the missing mode, or correct the shares so that they make 100%. They are used as written.
finding-cause-ratios-sum = The shares of the causes of “{ $mode }” add up to { $sum }%.
    .hint = Add the missing cause, or correct the shares so that they make 100%. They are used as written.

rule-criticality-mismatch = The stated criticality is not λ·α·β·t
    .reason = A figure was changed and the result was not. Rounding is allowed for, and so is a column that is kept in millionths or billionths throughout.
    .clause = IEC 60812:2006 and MIL-STD-1629A: the mode criticality number.
finding-criticality-mismatch = The criticality is given as { $stated }, but λ·α·β·t = { $computed }.
    .hint = Correct the criticality or its terms. The results use the product.

rule-budget-exceeded = An estimate is above its budget
    .reason = Many small failures can break a budget that none breaks alone. Beside each item stands the share by which the estimate would fall if it never failed.
    .clause = IEC 60812:2018, E.7: allocation.
finding-budget-exceeded = For severity { $class }, the { $metric ->
        [unavailability] unavailability
       *[probability] probability
    } of { $item } is { $estimate }, above its budget of { $budget }. Most of it comes from: { $behind }.
    .hint = Work on those items first, or share the budgets out anew.

rule-safety-target-missed = A safety function misses its SIL or ASIL
    .reason = The hardware metrics limit the integrity level that may be claimed.
    .clause = IEC 61508: architectural constraints. ISO 26262: the targets for SPFM, LFM and PMHF.
finding-sil-missed = The target is SIL { $target }, but the architecture allows { $allowed ->
        [0] none
       *[other] only SIL { $allowed }
    }.
    .hint = Add diagnostics for the modes with the highest undetected rate, or add a channel.
finding-asil-missed = These miss their targets for ASIL { $asil }: { $metrics }.
    .hint = Add safety mechanisms for the modes with the highest residual and latent rates.

rule-tree-too-large = The net is too tangled to be solved exactly
    .reason = The results that need the fault tree are left unknown, and not approximated.
    .clause = IEC 60812:2018: a fault tree for failures in combination.
finding-tree-too-large = Some probabilities, budgets or single points are missing. { $detail }
    .hint = Solve one effect at a time with “fmea tree”, and give it a larger budget with --max-nodes.

rule-single-point-of-failure = One failure defeats a redundancy
    .reason = The channels share a cause, so they fail together. Its rows may well have low scores, since each shows it taking only one channel.
    .clause = IEC 60812:2018: common causes. MIL-STD-1629A: single failure points.
finding-single-point-of-failure = “{ $failure }” alone brings about “{ $effect }”, in spite of the redundancy in “{ $mode }”.
    .hint = Separate the channels, so that this failure cannot stop them together. Or waive the finding, and say why the risk is accepted.

rule-common-cause-ignored = Like channels are taken as independent
    .reason = Parts of one type, or channels with one cause, fail together far more often than the product of their probabilities says.
    .clause = IEC 60812:2018: common-cause failures.
finding-common-cause-ignored = The channels of “{ $mode }” have the same { $kind ->
        [part-type] part type
       *[cause] cause
    }, “{ $shared }”, but the gate has no β-factor.
    .hint = { $kind ->
        [part-type] Add one to the mode, such as “common-cause: 5%”.
       *[cause] If it is one event, write it once and name it with “ref”. If not, add a factor such as “common-cause: 5%”.
    }

rule-rating-contradicts-probability = The occurrence contradicts the row's own probability
    .reason = The method's table gives another step for that probability, so one of the two is wrong. The ranking uses the rating.
    .clause = IEC 60812:2006 and GOST R 51814.2: the tables of occurrence.
finding-rating-contradicts-probability = The occurrence is rated { $rated }, but the probability { $probability } gives { $due }.
    .hint = Correct the rating, or leave it out so that it follows from the probability.

rule-missing-figure = A mode lacks a term of its criticality
    .reason = Without it the mode has no probability, and the sums above it are too low.
    .clause = IEC 60812:2006 and MIL-STD-1629A: the terms of the criticality number.
finding-missing-share = “{ $mode }” has no share (α) of its item's rate.
    .hint = Give each mode of the item its share, or a rate of its own.
finding-missing-rate = “{ $mode }” has a share (α), but there is no rate to take it from.
    .hint = Give the item its failure rate.
finding-missing-time = “{ $mode }” has a rate but no operating time, so it has no criticality and no probability.
    .hint = Give the time, as the plan's period or with --mission-time.

rule-budget-open = A budget cannot be checked
    .reason = The failures with figures stay within it, but there are others.
    .clause = IEC 60812:2018, E.7: allocation.
finding-budget-open = The budget of { $item } for severity { $class } cannot be checked: { $count ->
        [0] the item has no failures, or some have no severity
       *[other] some failures lack figures, such as { $names }
    }.
    .hint = { $metric ->
        [unavailability] Each failure needs a severity, a rate and an MTTR.
       *[probability] Each failure needs a severity, and a probability or a rate with a time.
    }

rule-unclassified-mode = A mode in an FMEDA has no class or no rate
    .reason = It could be the worst one, so the function gets no metrics until it has both.
    .clause = IEC 60812:2018, E.6: FMEDA.
finding-unclassified-mode = “{ $mode }” { $lacks ->
        [rate] has no rate per hour
       *[class] has no class, or a coverage that cannot be read
    }{ $functions ->
        [one] {""}
       *[other] {" "}for “{ $function }”
    }.
    .hint = { $lacks ->
        [rate] Give the rate of the mode, or the rate of its item and the mode's share.
       *[class] Say whether the mode is safe, dangerous or without effect, or how it violates the goal. Write a coverage as 99% or 0.99.
    }

rule-rate-without-source = A rate has no source
    .reason = Handbooks, makers and field records differ by orders of magnitude. A reviewer has to be able to trace each figure.
    .clause = MIL-STD-1629A: the data source column of the criticality worksheet. IEC 60812:2018, 5.2.5.2: sources.
finding-rate-without-source = The figure “{ $rate }” has no source.
    .hint = Name the handbook, the data sheet or the record that it comes from.
finding-rates-without-source = None of the { $count } rates has a source.
    .hint = Name the handbook, the data sheet or the record that each comes from: in a column “Data source”, or under “source”.
