# For a worksheet that shows no sign of a standard. Its author has criteria of their own, so there are none here.
name: rpn
rank-by: rpn
severity-rule: row
needs-action: {rpn-above: 100, severity-from: 9}
scales:
  severity: {max: 10}
  occurrence: {max: 10}
  detection: {max: 10}
