## For each rule: what it finds, why that matters, where the standards say so, and its findings.

rule-rpn-mismatch = The stated RPN is not the product of the ratings
    .reason = A rating was changed and the RPN was not, or a formula points at the wrong cell. The row then stands in the wrong place in the ranking.
    .clause = GOST R 51814.2 and IEC 60812: the definition of the risk priority number.
finding-rpn-mismatch = The RPN is given as { $stated }, but { $factors } = { $computed }.
    .hint = Correct the RPN or the rating. The ranking uses the product.

rule-revised-rpn-mismatch = The stated new RPN is not the product of the new ratings
    .reason = The new RPN decides whether an action is enough. One that is too low closes a risk that is still there. A new rating that is left blank counts as unchanged.
    .clause = GOST R 51814.2: the results of the work in the protocol.
finding-revised-rpn-mismatch = The new RPN is given as { $stated }, but { $factors } = { $computed }.
    .hint = Correct the new RPN or the new rating.

rule-priority-mismatch = The stated Action Priority is not the one in the table
    .reason = The priority follows from S, O and D alone. A lower one in the sheet hides a row that needs action.
    .clause = AIAG & VDA 2019: the Action Priority table.
finding-priority-mismatch = The priority is given as { $stated }, but S { $s }, O { $o }, D { $d } give { $computed }.
    .hint = Correct the priority or the rating. The ranking uses the table's priority.

rule-unreadable-rating = A rating cannot be read
    .reason = A date, a range or an error has no place on the scale. The row gets no score, since any guess could hide a risk.
    .clause = All methods: a rating is one step of an agreed scale.
finding-unreadable-rating = The { $axis } “{ $text }” is { $kind ->
        [date] a date, not a rating
        [formula] a formula with no saved result
        [error] an error value
        [range] not a single number
       *[word] not on the scale { $scale }
    }.
    .hint = { $kind ->
        [date] The spreadsheet may have made a date of an entry such as 4-5. Format the cell as a number and enter one rating.
        [formula] Open the file in a spreadsheet program and save it, so that the result is stored.
        [error] Mend the formula, or enter the rating.
        [range] Agree on one rating. When in doubt, take the worse.
       *[word] Enter a rating, or list your words from the best to the worst: --scale { $name }=A,B,C.
    }

rule-rating-out-of-range = A rating is not on its scale
    .reason = Such a value is a slip, or comes from another scale. It is scored as written, so it distorts the ranking until it is mended. A 0 does not mean unrated.
    .clause = All methods: a rating is one step of an agreed scale.
finding-rating-out-of-range = The { $axis } { $value } is not on the scale { $scale }.
    .hint = Enter a step of the scale, or leave the cell empty. If the scale is another one, give it with --scale.

rule-high-risk-without-action = A risk needs action and has none
    .reason = A row that meets the study's criteria needs an action, or a recorded reason for none. “None” and “n/a” are neither.
    .clause = GOST R 51814.2: the limit on the RPN. IEC 60812:2018: decisions on treatment are recorded.
finding-high-risk-without-action = “{ $mode }” needs action ({ $why }) and has none.
    .hint = Add an action, or record why none is taken.

rule-rpn-formula = The RPN column follows another formula
    .reason = Most stated scores differ from the product of the ratings, so they are not slips. Either the author uses a formula of their own, or a column was misread.
    .clause = GOST R 51814.2 and IEC 60812: the definition of the risk priority number.
finding-rpn-formula = In { $count } rows the stated RPN { $formula ->
        [unknown] follows a formula of the author's own
       *[other] is { $formula }
    }, not the product of the ratings.
    .hint = The ranking uses the product. Check the columns and scales that were assumed, or choose a measure with --rank-by.

rule-missing-rating = A row lacks a rating
    .reason = An unrated row cannot be ranked, and may be the worst of all. It is taken neither as zero nor as ten.
    .clause = GOST R 51814.2: S is rated for each effect, O and D for each cause.
finding-missing-rating = Not rated: { $axes }.
    .hint = Enter the rating. Until then the row has no score.
finding-missing-probability = The row has no probability, so its risk cannot be computed.
    .hint = Add “probability”, or rank by another measure.

rule-hidden-row = A row is hidden
    .reason = A hidden or filtered row is missing from printouts and reviews, but it is still part of the analysis. It is scored like any other.
    .clause = IEC 60812:2018, 5.2.5.2: the worksheets are part of the report.
finding-hidden-row = The row for “{ $mode }” is hidden. It was read and scored.
    .hint = Show the row, or delete it if it no longer applies.

rule-severity-below-worst-effect = A row's severity is below the worst effect of its mode
    .reason = Whatever its cause, a mode can lead to any of its effects. Scoring a cause with a milder one understates its risk.
    .clause = GOST R 51814.2, 6.5.3. AIAG & VDA 2019 has the same rule.
finding-severity-below-worst-effect = The row uses S { $own }, but its mode also leads to “{ $effect }” with S { $worst } ({ $place }).
    .hint = GOST and AIAG & VDA take the worst effect for every cause; --severity worst shows the result.

rule-inconsistent-severity = One effect has two severities
    .reason = Severity belongs to the effect, so the same effect in the same scenario has the same severity wherever it appears.
    .clause = GOST R 51814.2 and IEC 60812: severity rates the effect.
finding-inconsistent-severity = “{ $effect }” has S { $value } here and S { $other } at { $place }.
    .hint = Agree on one severity, or reword the effects to show how they differ.

rule-detection-without-control = Detection is rated as if there were a control
    .reason = D rates the controls that exist. Without one it is the worst step of the scale, and a better rating understates the risk.
    .clause = GOST R 51814.2 and AIAG: the scale of detection.
finding-detection-without-control = D is { $value }, but no detection control is named.
    .hint = Name the control, or set D to { $worst }.

rule-improved-without-action = A rating improves with no action
    .reason = New ratings describe the state after an action. With no action, nothing has changed.
    .clause = GOST R 51814.2: the results of the work in the protocol.
finding-improved-without-action = The { $axis } improves from { $old } to { $new }, but no action is named.
    .hint = Describe the action, or restore the rating.

rule-severity-lowered = An action lowers the severity
    .reason = Prevention and detection change O and D. S falls only if the effect itself changes, which normally takes a change of design.
    .clause = GOST R 51814.2 and AIAG: the order of preference of actions.
finding-severity-lowered = The severity improves from { $old } to { $new }.
    .hint = Confirm that the action softens the effect itself (“kind: soften” in a study file). If not, restore S and rate O or D anew.

rule-duplicate-row = Two rows say the same
    .reason = The same item, mode, effect, cause and controls twice are one risk, whose copies will drift apart.
    .clause = Good practice.
finding-duplicate-row = This row for “{ $mode }” repeats { $place }.
    .hint = Delete one, or write what tells them apart.

rule-duplicate-id = Two rows have one ID
    .reason = Actions, tests and other documents refer to a row by its ID, so it must name one thing.
    .clause = Good practice.
finding-duplicate-id = The ID “{ $id }” is also used at { $place }.
    .hint = Give one of them a new ID.
