### The labels of the stored fields. Those that are also roles of columns are in terms.ftl.

## The study

field-study = study
field-format-version = format version
field-title = title
field-uid = lasting id
field-plan = plan
field-ratings = ratings that count
field-columns = own columns
field-rules-off = checks switched off
field-safety-functions = safety functions
field-method = method
field-budgets = budgets
ratings-first = before any action
ratings-current = after the actions that are done

## The plan

plan-scenarios = scenarios
plan-sources = sources
plan-limitations = limitations
plan-currency = currency
plan-fields = further fields
plan-notes = notes
field-name = name
field-member-name = name
field-role = role
field-skills = experience
field-revision = revision
field-start = start
field-end = end

## Items and functions

field-item-id = item's ID
field-level = level
field-description = description
field-item-reliability = item's reliability
field-item-waive = item's waivers
field-function-waive = function's waivers

## Modes

field-mode-id = mode's ID
field-mode-reliability = mode's reliability
field-safety = FMEDA
field-gate = gate
field-common-cause = common cause β
field-maintenance = maintenance
field-hidden = hidden
field-task = task
field-interval = interval
field-software = software
field-closure = closure
field-remaining-unavailability = remaining unavailability
field-mode-human-error = mode as a human error
field-mode-waive = mode's waivers

## Effects

field-effect-id = effect's ID
field-scenario = scenario
field-harm = harm
field-harm-to-people = harm to people
field-harm-to-equipment = harm to equipment
field-loss = loss
field-effect-review = severity needs review
field-effect-waive = effect's waivers

## Causes

field-ref = link
field-leads-to = leads to
field-own = own column
field-human-error = human error
field-user-group = user group
field-attention-phase = phase of attention
field-psychological-cause = psychological cause
field-severity-rule = severity rule
field-cause-probability = probability of the cause
field-cause-reliability = cause's reliability
field-undetected = probability of no detection
field-stated-rpn = RPN in the imported sheet
field-stated-priority = AP in the imported sheet
field-stated-criticality = criticality in the imported sheet
field-review = rating needs review
field-no-action = reason for no action
field-waive = waivers
severity-rule-worst = the worst effect of the mode
severity-rule-row = the effects that the cause leads to

## Actions

field-action-kind = kind of action
field-cost = cost
field-evidence = evidence
field-new-probability = new probability
field-new-undetected = new probability of no detection
field-new-stated-rpn = new RPN in the imported sheet
field-new-stated-priority = new AP in the imported sheet

## Reliability and safety

field-weibull = Weibull law
field-unavailability = unavailability
field-element-type = element type
field-fault-tolerance = fault tolerance
field-sil = SIL
field-asil = ASIL
field-violation = violates the goal
violation-alone = alone
violation-with-second-fault = with a second fault
violation-both = both ways
violation-never = never
violation-unrelated = not safety-related

## Values in words

labelled = { $label }: { $value }
one-then-other = { $one }; { $other }
method-part = { $key ->
    [name] name
    [title] title
    [rank-by] rank by
    [severity-rule] severity rule
    [needs-action] needs action
    [rpn-above] RPN above
    [arpn-above] ARPN above
    [criticality-above] criticality above
    [mode-criticality-above] mode criticality above
    [risk-above] risk above
    [priority-from] Action Priority from
    [severity-from] severity from
    [rating-above] any rating above
    [zones] zones
    [scales] scales
    [severity] { field-severity }
    [occurrence] { field-occurrence }
    [detection] { field-detection }
    [min] lowest rating
    [max] highest rating
    [steps] step
    [value] rating
    [words] words
    [criterion] criterion
    [frequency] frequency
    [probability] probability
    [matrix] matrix
    [classes] classes
    [rows] rows
    [cells] cells
    [plot] plot
   *[other] { $key }
}
