## What every document says

page-of = Page { $page } of { $pages }
page-continued = continued
sign-signature = signature
sign-name = name
sign-date = date
running-number = No. { $value }
running-revision = rev. { $value }

## The commands

command-report = Write a document to be signed: a standard's form, the full report, or a short list
    .output = The file to write: .pdf, .xlsx, .docx, .html, .md or .csv. May be repeated
    .item = Only this item, with its parts
    .examples = Example: fmea report pfmea.xlsx --form gost-51814 --lang ru -o protocol.pdf
command-form = List the forms, or copy one to make a company's own
    .form = The name of a built-in form
    .examples = Example: fmea form aiag-4 -o ours.yaml
flag-form = One of those that “fmea form” lists, or a form file; by default the form of the study's method
flag-scenario = Only the effects that arise in this scenario
flag-paper = The size of the paper, in place of the form's own
flag-logo = A PNG or JPEG picture to stand beside the title
flag-annex = For the full report: the form of its annex
flag-against = For the comparison: the earlier study, or the other design
document-full = The full report, with the worksheet as its annex
document-action-plan = The action plan
document-common-causes = Common-cause candidates
document-comparison = The comparison with another design, given with --against
form-unknown = There is no form “{ $name }”.
    .hint = Name a form file, or one of these: { $known }.
form-against = A comparison needs a second file, and no other document takes one.
    .hint = Write: fmea report NEW --form comparison --against OLD.
form-annex = Only the full report has an annex.
    .hint = Add --form full, or name the form with --form in place of --annex.
form-logo = This picture cannot serve as the logo.
    .hint = Save it as PNG or JPEG, of up to { $megabytes } MB and { $pixels } pixels a side.
form-has-errors = Errors in the study: { $count }.
    .hint = See them with “fmea check” before the document is signed.

## Form files

form-no-columns = The form has no columns.
    .hint = List them under “columns”, or take those of a built-in form with “extends”.
form-column-shape = This entry is neither a column nor a group.
    .hint = A column has “show” or “own”, or only a “title”. A group has “group” and “columns”, and holds no other group.
form-column-width = The width of a column is from 2 to 200 characters.
    .hint = Correct it, or leave it out.
form-column-total = Only the rates of an FMEDA have a total. Ratings and scores are ranks, and do not add up.
    .hint = Delete “total”.
form-too-wide = A form may have up to { $most } columns.
    .hint = Put several contents into one column, as in “show: [owner, due]”.
form-field-empty = This field of the head has no label.
    .hint = Give it “label”, “show” or “field”.
form-filter-severity = The form's filter has the severity “{ $value }”, which is not on the study's scale { $scale }.
    .hint = Correct “severity-from” in the form.

## The words of a form

form-method = Method
form-only-item = Limited to the item
form-only-scenario = Limited to the scenario
form-only-owner = Limited to the owner
form-only-status = Limited to the status
form-scales = Scales: { $scales }.
form-scales-sheet = Scales
form-forecast = New ratings in italics are a forecast: the action is not done yet.
form-filtered = Rows shown: { $shown } of { $rows }.
form-no-action = No action: { $reason }
form-cause = Cause: { $cause }
form-total = Total
form-metrics = Metrics
form-safety-function = Safety function: { $name }
form-weibull = Weibull: η { $scale }, k { $shape }{ $age ->
        [none] {""}
        *[other] , age { $age }
        }
form-action-plan = Action plan
form-comparison = Comparison of two analyses
form-actions-summary = On { $today }: { $pending } to do, { $overdue } of them overdue; { $done } done. The order is that of preference: remove the cause, hinder it, soften the effect, detect better.
form-actions-costs = Cost to come: { $pending }. Cost so far: { $done }.
form-common-causes = One cause may bring these failures about together. The analysis allows for that only where a gate has a β-factor.
form-no-common-causes = None was found. They are looked for among items of one part type, the channels of a gate, and controls that are items of the study.
class-safe = Safe
class-dangerous = Dangerous
class-no-effect = No effect
scale-rating = Rating
scale-name = Name
scale-criterion = Criterion
column-number = No.
column-risk = Failure and cause
column-ratings = Ratings
column-count = Count
column-first-findings = The first of them
column-change = Change
column-name = Name
column-post = Role
column-skills = Experience
column-source = Source

## The usual titles of columns

content-code = ID
content-rank = rank
content-higher-item = higher item
content-item-path = item
content-end-effect = end effect
content-likelihood = frequency or probability
content-score = score
content-why = why
content-special-characteristic = special characteristic
content-prevention-action = prevention action
content-detection-action = detection action
content-new-score = after
content-remarks = remarks
content-rate-per-million = failure rate per 10⁶ h
content-rate-in-fit = failure rate, FIT
content-item-criticality = item criticality
content-safe-rate = safe, FIT
content-detected-rate = dangerous detected, FIT
content-undetected-rate = dangerous undetected, FIT
content-no-effect-rate = no effect, FIT
content-related-rate = safety-related, FIT
content-residual-rate = single-point and residual, FIT
content-latent-rate = latent, FIT
content-found-rate = multiple-point detected, FIT

## The plan

plan-title = title
plan-item = item analysed
plan-kind = kind of study
plan-product = product
plan-maker = maker
plan-department = department
plan-approver = approver
plan-purpose = purpose
plan-scope = scope
plan-boundaries = boundaries
plan-exclusions = exclusions
plan-period = period that likelihoods refer to
plan-assumptions = assumptions
plan-lifetime = lifetime
plan-start = start
plan-planned = planned dates
plan-actual = actual dates
study-kind-design = design
study-kind-process = process improvement
study-kind-design-and-process = design and process
study-kind-system = system
study-kind-software = software
study-kind-maintenance = maintenance
study-kind-nonconforming-batch = nonconforming product
item-kind-system = system
item-kind-assembly = assembly
item-kind-part = part
item-kind-process = process
item-kind-subprocess = subprocess
item-kind-operation = operation
item-kind-step = step
item-kind-program = program
item-kind-module = module
item-kind-routine = routine
item-kind-person = person
item-kind-interface = interface
item-kind-worksheet = worksheet
skill-design = design
skill-manufacture = manufacture
skill-inspection = inspection
skill-service = service
skill-testing = testing
skill-field-behaviour = field behaviour
skill-process-analysis = process analysis
skill-defect-analysis = defect analysis

## The full report

full-title = Failure mode and effects analysis: report
full-summary = Summary and recommendations
full-object = Object and scope
full-assumptions = Assumptions and scenarios
full-method = Method, decision criteria and scales
full-people = People
full-sources = Sources
full-results = Failure modes, effects and criticality
full-actions = Changes made and open points
full-limits = Limits of the analysis
full-annex = Annex { $number }
full-not-stated = not stated.
full-size = Failure modes analysed: { $modes }; rows of the worksheet: { $rows }.
full-worst = The highest risks
full-advice = Recommendations
full-advice-unanswered = Decide on the risks that need action and have none ({ $count }). Chapter 8 lists them.
full-advice-more = Carry out the further open actions ({ $count }) in chapter 8.
full-no-advice = No action is open, and no rated risk lacks a decision.
full-results-intro = The annex has every failure mode with its effects, causes and controls.
full-fault-tree = Fault tree: { $effect }
full-done = Actions done
full-pending = Actions still open
full-dropped = Actions considered and dropped
full-unanswered = Risks that need action and have none
full-no-actions = The study records no action and no decision.
full-details = What else the study records
column-entry = Entry
column-field = Field
full-waived = Findings that the team lets stand
full-caveats = The analysis covers only the failures that the team thought of. It takes them as independent and one at a time, except where it has gates or shared causes. Ratings are ranks: a score twice as high does not mean twice the risk.
full-large-tree = The tree is too large for a page. “fmea tree” draws it whole.

## A form that is read back

assume-named-method = The head names the method { $name }.
    .hint = --method
assume-stated-scales = The scales are those that the note under the table states.
    .hint = --scale
