## The summary

summary-size = { $file }: { $rows ->
        [one] one row
       *[other] { $rows } rows
    }, { $modes ->
        [one] one failure mode
       *[other] { $modes } failure modes
    }
summary-unrated = { $rows ->
        [0] The study has no failure modes yet.
       *[other] No row has all of its ratings, so none is ranked.
    }
summary-verdicts = { $count } of { $rows } { $rows ->
        [one] row
       *[other] rows
    } { $count ->
        [one] needs
       *[other] need
    } action{ $unranked ->
        [0] {""}
       *[other] ; { $unranked } could not be ranked
    }.
summary-method = Method: { $method }.
summary-criteria = Ranked by { $measure }. { $count ->
        [0] No limit is set; give one with --limit.
       *[other] Action is needed for: { $rules }.
    }
summary-more-rows = … and { $count } more{ $pressing ->
        [0] {""}
       *[other] , { $pressing } of them in need of action
    }. See them with --all, or with -o report.html.
summary-marks = ! needs action; ~ borderline: one step in one rating would change that.
criterion-limit = { $measure } above { $limit }
criterion-priority = AP { $priority } or higher
criterion-severity = S { $from } or worse
criterion-rating = any rating above { $limit }
reason-limit = { $measure } { $value } { $outcome ->
        [over] >
       *[within] ≤
    } { $limit }
reason-priority = AP { $priority }
reason-class = class “{ $class }”
reason-severity = S { $value } { $outcome ->
        [over] ≥
       *[within] <
    } { $from }
reason-severity-reversed = S { $value } { $outcome ->
        [over] ({ $from } or worse)
       *[within] (milder than { $from })
    }

## Findings

findings-none = No findings{ $waived ->
        [0] {""}
       *[other] , besides { $waived } waived
    }.
findings-summary = Findings: { $errors } { $errors ->
        [one] error
       *[other] errors
    }, { $warnings } { $warnings ->
        [one] warning
       *[other] warnings
    }{ $waived ->
        [0] {""}
       *[other] , { $waived } waived
    }.
findings-also = Also { $places }{ $more ->
        [0] {""}
       *[other] {" "}and { $more } more
    }.

## Tables

column-rank = Rank
column-sheet = Sheet
column-row = Row
column-line = Line
column-after = After
column-new = New
column-needs-action = Needs action
column-why = Why
column-zone = Zone
column-kind = Kind
column-cost = Cost
column-evidence = Evidence
column-pending = To do
column-pending-cost = Cost to come
column-done-cost = Cost so far
column-level = Level
column-rule = Rule
column-place = Place
column-finding = Finding
column-hint = How to mend it
sheet-risks = Risks
sheet-findings = Findings
sheet-about = About

## The page

heading-fmea = Failure mode and effects analysis
heading-risks = Risks, the worst first
heading-reading = How the file was read
total-rows = rows
total-needs-action = need action
total-unanswered = of those have none
total-unranked = not ranked
total-errors = errors
total-warnings = warnings
chart-pareto = Pareto chart: the highest { $measure }
chart-limit = limit { $limit }
chart-acceptable = Within the limits
chart-map = Severity and occurrence
page-more = { $count } more are left out here. The xlsx output has them all.

## Maintenance

drill-critical = { $levels ->
        [1] Critical operation: { $subprocess }.
       *[other] Critical subprocess: { $subprocess }. Its critical operation: { $operation }.
    } Critical violation: { $violation }.

## The action plan

actions-summary = { $file } on { $today }: { $pending } to do, { $overdue } of them overdue; { $done } done
actions-more-rows = and { $count } more
actions-nobody = (nobody)
actions-total = In all
actions-without-cost = Actions with no cost, which the sums lack: { $count }.
actions-decided = Decided not to act
actions-unanswered = Rows that need action and have none: { $count }. “fmea check” lists them.
actions-undated = Open actions that the calendar lacks because they have no date: { $count }.

## Comparison

diff-summary = { $old } → { $new }: { $added } new, { $gone } gone, { $rerated } re-rated, { $reworded } edited, { $unchanged } unchanged{ $others ->
    [0] {""}
   *[other] ; other changes: { $others }
}
diff-added = New
diff-gone = Gone
diff-rerated = Re-rated
diff-reworded = Edited
diff-words = { $field }: “{ $old }” → “{ $new }”
diff-filled-in = { $field }: now “{ $new }”
diff-emptied = { $field }: no longer “{ $old }”
diff-place = place in the study
diff-others = Other changes
diff-entry-added = added
diff-entry-removed = removed
diff-entry-moved = moved
diff-entry-reordered = its entries are in another order
diff-more = … and { $count } more. See them with --all.
diff-before = Before
diff-after = After
diff-standing = { $when }: highest { $measure } { $highest }; rows over the limit: { $over } of { $rows }.
diff-other-criteria = The two have different scales or limits, so their verdicts do not compare. Set both with --method, --scale or --limit.
diff-met = The criteria are met.{ $severe ->
        [0] {""}
       *[other] {" "}Rows that still need an action or a reason because of their severity: { $severe }.
    }
diff-not-met = The criteria are not met.
diff-unsettled = It cannot be said whether the criteria are met. Rows with no verdict: { $count }.

## Occurrence from figures

rate-result = Occurrence { $value } ({ $method })
rate-sample = Values in column { $column }: { $count }. Mean { $mean }, σ { $deviation }, Cpk { $cpk }.
rate-few-values = With fewer than { $enough } values, Cpk is a rough estimate.
rate-no-table = The method { $method } gives no occurrence for { $figure } { $value }.
    .hint = gost-51814 has tables of frequency and Cpk, and iec-60812-2006 of probability. A method file can add its own.
rate-no-spread = The values ({ $count }) do not spread, so they give no Cpk.
    .hint = Measure more parts, or with a finer gauge.
rate-limits = Cpk needs a limit of the tolerance, and the lower one below the upper.
    .hint = Give --lower, --upper or both.
rate-no-numbers = The file has no column of measured values.
    .hint = Write one value per line, under a title if you like.
rate-several-columns = Several columns hold numbers.
    .hint = Choose one with --column: { $known }.
rate-not-a-number = “{ $text }” in { $place } is not a number.
    .hint = Correct it or delete it. Nothing is left out silently.

## Reference

method-severity-worst = Every cause takes the severity of the worst effect of its mode.
method-severity-row = A cause takes the severity of the effects that it is tied to.
method-zone = Zone “{ $name }”: { $band }.
method-matrix = Matrix
explain-clause = Source: { $clause }
explain-example = An example, as { $kind ->
        [study] a study file
       *[worksheet] a worksheet
    }. To mend it, take out what is marked “-” and put in what is marked “+”.
explain-waive = In a study file, “waive: {"{"}{ $rule }: the reason{"}"}” on an entry lets one finding stand, and the same under “rules-off” at the top switches the rule off.
rules-title = Checks
rules-intro =
    This page is the output of `fmea check --rules`. An error is certainly wrong and makes `fmea check` exit with 1;
    a warning is likely wrong or goes against the method's advice. A worksheet is not blamed for a column that it
    does not have. [The study file](study-file.md#waivers) says how to waive a finding or switch a rule off.

    Each example is a small worksheet or study file that raises the rule. To mend it, take out the lines marked `-`
    and put in the lines marked `+`.
