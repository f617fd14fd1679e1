# <start-intro>
fmea: 1
title: <title>

# <start-plan>
plan:
  kind: <kind>
  object:       # <start-object>
  purpose:      # <start-purpose>
  scope:        # <start-scope>
  boundaries:   # <start-boundaries>
  exclusions:   # <start-exclusions>
  period:       # <start-period>
  responsible:  # <start-responsible>
  leader:       # <start-leader>
  team:         # <start-team>
    # - {name: ..., role: ..., skills: [<skills>]}
  scenarios:    # <start-scenarios>
    # - {name: ..., description: ...}
  assumptions:  # <start-assumptions>
    # - ...
  sources:      # <start-sources>
    # - {name: ..., revision: ...}
  limitations:  # <start-limitations>
  planned:
    # start: 2027-01-11
    # end: 2027-02-26

# <guidance>
# <start-example>
items:
  - item: <outer>
    kind: <outer-kind>
    items:
      - item: <item>
        kind: <item-kind>
        functions:
          - function: <function>
            requirement: <requirement>
            modes:
              - mode: <mode>
                maintenance: {hidden: true, task: <task>, interval: <interval>}
                compensation: <compensation>
                effects:
                  - effect: <effect>
                    severity: <severity>  # <start-severity>
                causes:
                  - cause: <cause>
                    prevented-by: <prevention>
                    occurrence: <occurrence>
                    detected-by: <control>
                    detection: <detection>
                    # <start-actions>
                    # actions:
                    #   - action: ...
                    #     kind: prevent  # remove, prevent, soften, detect
                    #     owner: ...
                    #     due: 2027-03-15
                    #     status: open  # open, in-progress, done, dropped
                    #     occurrence: ...  # <start-new-rating>

# <start-method>
method:
