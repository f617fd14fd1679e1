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

rule-still-over-limit = A risk is over the limit even after its actions
    .reason = The loop of acting and rating again goes on until the criteria are met, or until the team records why it stops.
    .clause = GOST R 51814.2: the work is repeated until the RPN is below the limit.
finding-still-over-limit = “{ $mode }” { $stage ->
        [achieved] is
       *[forecast] will be
    } over the limit even after its actions ({ $why }).
    .hint = Add a further action, or record why nothing more is done.

rule-detection-only = The gravest effects are answered by detection alone
    .reason = Better detection lowers the score, but the failure happens as often and is as grave. For a severity of 9 or 10 the cause or the effect has to be dealt with first.
    .clause = GOST R 51814.2 and AIAG: the order of preference of actions.
finding-detection-only = The severity is { $value }, and the actions only improve detection.
    .hint = Add an action that removes or hinders the cause or softens the effect, or record why there is none.

rule-action-overdue = An action is overdue
    .reason = Until an action is done, its new ratings are a forecast and the risk is what it was.
    .clause = GOST R 51814.2: responsibility and target date in the protocol.
finding-action-overdue = “{ $action }” was due on { $due }.
    .hint = Record it as done, or agree on a new date.

rule-action-without-owner = An action has no owner
    .reason = An action that nobody answers for does not get done.
    .clause = GOST R 51814.2: responsibility and target date in the protocol.
finding-action-without-owner = “{ $action }” has no owner.
    .hint = Name the person or the department.

rule-action-without-date = An action has no due date
    .reason = Without a date that can be read, an action can never show as overdue.
    .clause = GOST R 51814.2: responsibility and target date in the protocol.
finding-action-without-date = “{ $action }” has no due date.
    .hint = Write one as 2027-03-15 or 15.03.2027.
finding-action-unreadable-date = The due date “{ $due }” of “{ $action }” cannot be read as one day.
    .hint = Write it as 2027-03-15 or 15.03.2027.

rule-action-without-evidence = An action is done with no evidence
    .reason = The new ratings of a finished action take the place of the old ones, so something has to show that it works.
    .clause = AIAG & VDA 2019: action taken, with a pointer to evidence.
finding-action-without-evidence = “{ $action }” is done, but nothing shows its result.
    .hint = Name the report, test or drawing (“evidence” in a study file).

rule-action-without-ratings = An action is done with no new ratings
    .reason = Only new ratings show whether the action was enough.
    .clause = GOST R 51814.2: the results of the work in the protocol.
finding-action-without-ratings = “{ $action }” is done, but the row was not rated again.
    .hint = Enter the new ratings, even if they are the same.

rule-function-without-mode = A function has no failure mode
    .reason = Every requirement can be missed. A function with no mode has not been analysed.
    .clause = IEC 60812:2018: failure modes are identified for each function.
finding-function-without-mode = The function “{ $function }” has no failure mode.
    .hint = Ask how it could be lost, be too weak or too strong, or come at the wrong time.

rule-mode-without-effect = A failure mode has no effect
    .reason = Severity belongs to an effect, so without one nobody can check it.
    .clause = IEC 60812:2018: local and end effects are identified for each mode.
finding-mode-without-effect = No effect is written for “{ $mode }”.
    .hint = Write what follows from it, or make it a cause of a higher mode.

rule-mode-without-cause = A failure mode has no cause
    .reason = Occurrence, detection and most actions belong to a cause.
    .clause = GOST R 51814.2 and IEC 60812:2018: causes are identified for each mode.
finding-mode-without-cause = No cause is written for “{ $mode }”.
    .hint = Write why it could happen.

rule-hidden-without-task = A hidden failure has no task to find it
    .reason = Nobody notices a hidden failure in normal work, so it stays until a second one joins it, unless it is looked for.
    .clause = IEC 60812:2018: FMEA as part of reliability-centred maintenance.
finding-hidden-without-task = “{ $mode }” is a hidden failure, but the task that would find it, or its interval, is missing.
    .hint = Give “task” and “interval” under “maintenance”.

rule-rating-needs-review = A rating comes from another study
    .reason = Ratings hold for one use, one load and one set of controls. A copied one is a proposal until the team confirms it.
    .clause = IEC 60812:2018: an earlier analysis is reused only where its conditions still apply.
finding-rating-needs-review = The rating of “{ $name }” was copied and is not yet confirmed.
    .hint = Confirm or change it, then delete “review: true”.

rule-team-outside-advice = The team is not as GOST advises
    .reason = Four to eight people with a leader can still discuss, and between them know how the product is designed, made, inspected and used.
    .clause = GOST R 51814.2: the make-up of the team.
finding-team-size = The team has { $count ->
        [one] one member
       *[other] { $count } members
    }, but GOST advises 4 to 8.
    .hint = Change the team, or switch this rule off with the reason.
finding-team-leader = The team has no leader.
    .hint = Name one in the plan, as “leader”.
finding-team-skills = Nobody in the team has these skills: { $skills }.
    .hint = Add a member, or add them to a member's “skills”.

rule-plan-incomplete = The plan lacks what a full report needs
    .reason = A reader cannot judge the results without knowing what was analysed, what was left out and assumed, by whom, and from which sources.
    .clause = IEC 60812:2018, 5.2.5.2.
finding-plan-incomplete = The plan lacks: { $keys }.
    .hint = Add these keys under “plan”.

rule-matrix-not-monotone = The matrix gives a milder class for a worse rating
    .reason = With such a matrix, making a failure likelier or graver can make it look acceptable. It is nearly always a slip in one cell.
    .clause = IEC 60812:2018: the criticality matrix.

rule-invalid-waiver = A waiver has no effect
    .reason = A waiver, or a rule that is switched off, counts only if it names a rule and gives a reason.
    .clause = IEC 60812:2018, 5.2.5.2: the report gives the reasons where nothing was done.
finding-waiver-unknown-rule = There is no rule “{ $rule }” to waive.
    .hint = Copy the rule's name from the finding.
finding-waiver-without-reason = The waiver of “{ $rule }” gives no reason.
    .hint = Write the reason after the colon.
