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
column-no-action = Reason for no action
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
figure-rows = rows
figure-needs-action = need action
figure-unanswered = of those have none
figure-unranked = not ranked
figure-errors = errors
figure-warnings = warnings
chart-pareto = Pareto chart: the highest { $measure }
chart-limit = limit { $limit }
chart-acceptable = Within the limits
chart-map = Severity and occurrence
chart-map-key = The number of rows with each pair of ratings. A dark cell holds a row that needs action.
page-more = { $count } more are left out here. The xlsx output has them all.
