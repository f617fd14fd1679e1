// The words for the keys and the values of the study file.

import { type Phrase, t } from '.';

export type Terms = Record<string, Phrase>;
export type Choices = [value: string, label: string][];

export function choices(terms: Terms): Choices {
  return Object.entries(terms).map(([value, phrase]) => [value, t(phrase)]);
}

export function term(terms: Terms, key: string): string {
  const phrase = Object.hasOwn(terms, key) ? terms[key] : undefined;
  return phrase ? t(phrase) : key;
}

export const KINDS: Terms = {
  study: 'Study',
  item: 'Item',
  function: 'Function',
  mode: 'Failure mode',
  effect: 'Effect',
  cause: 'Cause',
  action: 'Action',
};
export const ROLES: Terms = {
  viewer: 'Viewer',
  editor: 'Editor',
  approver: 'Approver',
  owner: 'Study owner',
};
export const STATUSES: Terms = {
  open: 'Open',
  'in-progress': 'In progress',
  done: 'Done',
  dropped: 'Dropped',
};
export const ACTION_KINDS: Terms = {
  remove: 'Remove the cause',
  prevent: 'Hinder the cause',
  instruct: 'Instruct',
  manage: 'Manage',
  soften: 'Soften the effect',
  warn: 'Warn',
  detect: 'Detect better',
};
export const ITEM_KINDS: Terms = {
  system: 'System',
  assembly: 'Assembly',
  part: 'Part',
  process: 'Process',
  subprocess: 'Subprocess',
  operation: 'Operation',
  step: 'Step',
  program: 'Program',
  module: 'Module',
  routine: 'Routine',
  person: 'Person',
  interface: 'Interface',
  worksheet: 'Sheet',
};
export const SKILLS: Terms = {
  design: 'Design',
  manufacture: 'Manufacture',
  inspection: 'Inspection',
  service: 'Service',
  testing: 'Testing',
  'field-behaviour': 'Behaviour in the field',
  'process-analysis': 'Process analysis',
  'defect-analysis': 'Defect analysis',
};
export const FAILURE_CLASSES: Terms = { safe: 'Safe', dangerous: 'Dangerous', 'no-effect': 'No effect' };
export const VIOLATIONS: Terms = {
  alone: 'Alone',
  'with-second-fault': 'With a second fault',
  both: 'Both ways',
  never: 'Never',
  unrelated: 'Not safety-related',
};
export const MEASURES: Terms = {
  rpn: 'RPN',
  ap: 'Action Priority',
  arpn: 'ARPN (S + O + D)',
  criticality: 'Criticality (S × O)',
  'mode-criticality': 'Mode criticality',
  matrix: 'Class in the matrix',
  plot: 'Zone of the plot',
  risk: 'Risk',
};

/** The forms' own titles are too much alike to choose by. */
export const FORMS: Terms = {
  'gost-51814': 'GOST R 51814.2',
  'iec-60812': 'IEC 60812',
  maintenance: 'Maintenance',
  'aiag-4': 'AIAG, 4th edition',
  'aiag-vda-process': 'AIAG & VDA, process',
  'aiag-vda-design': 'AIAG & VDA, design',
  'mil-1629': 'MIL-STD-1629A',
  criticality: 'Criticality (FMECA)',
  fmeda: 'FMEDA',
  software: 'Software',
};
export const SEVERITY_RULES: Terms = {
  worst: 'The worst effect of the mode',
  row: 'The effects that the cause leads to',
};

/** By the whole path of a field, or else by its last key. */
const FIELDS: Terms = {
  ...KINDS,
  title: 'Title',
  id: 'ID',
  kind: 'Kind',
  name: 'Name',
  description: 'Description',
  'part-type': 'Part type',
  requirement: 'Requirement',
  symptom: 'Symptom',
  compensation: 'Compensation',
  gate: 'Gate',
  'common-cause': 'Common cause β',
  local: 'Local effect',
  next: 'Next-level effect',
  scenario: 'Scenario',
  severity: 'Severity',
  occurrence: 'Occurrence',
  detection: 'Detection',
  loss: 'Loss',
  'harm.people': 'Harm to people',
  'harm.equipment': 'Harm to equipment',
  mechanism: 'Mechanism',
  element: 'Work element',
  'element-function': 'Function of the element',
  'prevented-by': 'Prevention control',
  'detected-by': 'Detection control',
  probability: 'Probability',
  undetected: 'Probability of no detection',
  'leads-to': 'Leads to',
  ref: 'Link',
  'severity-rule': 'Severity rule',
  review: 'Rating needs review',
  'no-action': 'Reason for no action',
  owner: 'Owner',
  due: 'Due date',
  cost: 'Cost',
  status: 'Status',
  taken: 'Action taken',
  completed: 'Completion date',
  evidence: 'Evidence',
  'stated-rpn': 'RPN in the imported sheet',
  'stated-priority': 'AP in the imported sheet',
  'stated-criticality': 'Criticality in the imported sheet',
  rate: 'Failure rate λ',
  mtbf: 'MTBF',
  mttr: 'MTTR',
  quantity: 'Quantity',
  share: 'Mode ratio α',
  'effect-probability': 'Effect probability β',
  time: 'Operating time',
  source: 'Data source',
  'weibull.scale': 'Weibull scale',
  'weibull.shape': 'Weibull shape',
  'weibull.age': 'Age',
  unavailability: 'Unavailability',
  budgets: 'Budgets',
  safety: 'FMEDA',
  'safety-functions': 'Safety functions',
  class: 'Failure class',
  violates: 'Violates the goal',
  'safe-share': 'Safe share',
  coverage: 'Diagnostic coverage',
  'latent-mechanism': 'Mechanism against latent faults',
  'latent-coverage': 'Coverage of latent faults',
  type: 'Element type',
  'fault-tolerance': 'Fault tolerance',
  sil: 'SIL',
  asil: 'ASIL',
  hidden: 'Hidden failure',
  task: 'Maintenance task',
  interval: 'Interval',
  closure: 'Closure',
  'remaining-unavailability': 'Remaining unavailability',
  'user-group': 'User group',
  phase: 'Phase of use',
  'psychological-cause': 'Psychological cause',
  object: 'Object',
  number: 'Document number',
  revision: 'Revision',
  date: 'Date',
  product: 'Product',
  maker: 'Maker',
  department: 'Department',
  author: 'Author',
  responsible: 'Responsible engineer',
  leader: 'Team leader',
  approver: 'Approver',
  team: 'Team',
  role: 'Role',
  skills: 'Experience',
  purpose: 'Purpose',
  scope: 'Scope',
  boundaries: 'Boundaries',
  exclusions: 'Exclusions',
  limitations: 'Limitations',
  assumptions: 'Assumptions',
  period: 'Period that likelihoods refer to',
  lifetime: 'Lifetime',
  scenarios: 'Scenarios',
  sources: 'Sources',
  'planned.start': 'Planned start',
  'planned.end': 'Planned end',
  'actual.start': 'Actual start',
  'actual.end': 'Actual end',
  currency: 'Currency',
  notes: 'Notes',
  columns: 'Own columns',
  ratings: 'Ratings that count',
  method: 'Method',
  'rank-by': 'Rank by',
  'rpn-above': 'RPN above',
  'arpn-above': 'ARPN above',
  'criticality-above': 'Criticality above',
  'mode-criticality-above': 'Mode criticality above',
  'risk-above': 'Risk above',
  'priority-from': 'Action Priority from',
  'severity-from': 'Severity from',
  'rating-above': 'Any rating above',
  'needs-action': 'Needs action',
  steps: 'Scales',
  criterion: 'Criterion',
  matrix: 'Matrix',
  rows: 'Matrix',
  classes: 'Classes of risk',
};

export function fieldName(field: string): string {
  const free = /^(own|plan\.fields|waive|rules-off)\.(.*)$/s.exec(field);
  if (free) return free[1] === 'own' || free[1] === 'plan.fields' ? free[2]! : `${t('Waiver')}: ${free[2]}`;
  const keys = field.split('.');
  const pair = keys.slice(-2).join('.');
  return term(FIELDS, Object.hasOwn(FIELDS, pair) ? pair : keys.at(-1)!);
}
