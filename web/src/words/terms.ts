// Which message of the catalogue names each key and each value of the study file.

import { type MessageId, t } from '.';

export type Terms = Record<string, MessageId>;
export type Choices = [value: string, label: string][];

export function choices(terms: Terms): Choices {
  return Object.entries(terms).map(([value, id]) => [value, t(id)]);
}

export function term(terms: Terms, key: string): string {
  const id = Object.hasOwn(terms, key) ? terms[key] : undefined;
  return id ? t(id) : key;
}

export const KINDS: Terms = {
  study: 'page-study',
  item: 'field-item',
  function: 'field-function',
  mode: 'field-mode',
  effect: 'field-effect',
  cause: 'field-cause',
  action: 'field-action',
};
export const ROLES: Terms = {
  viewer: 'role-viewer',
  editor: 'role-editor',
  approver: 'role-approver',
  owner: 'role-owner',
};
export const STATUSES: Terms = {
  open: 'status-open',
  'in-progress': 'status-in-progress',
  done: 'status-done',
  dropped: 'status-dropped',
};
export const ACTION_KINDS: Terms = {
  remove: 'action-kind-remove',
  prevent: 'action-kind-prevent',
  instruct: 'action-kind-instruct',
  manage: 'action-kind-manage',
  soften: 'action-kind-soften',
  warn: 'action-kind-warn',
  detect: 'action-kind-detect',
};
export const ITEM_KINDS: Terms = {
  system: 'item-kind-system',
  assembly: 'item-kind-assembly',
  part: 'item-kind-part',
  process: 'item-kind-process',
  subprocess: 'item-kind-subprocess',
  operation: 'item-kind-operation',
  step: 'item-kind-step',
  program: 'item-kind-program',
  module: 'item-kind-module',
  routine: 'item-kind-routine',
  person: 'item-kind-person',
  interface: 'item-kind-interface',
  worksheet: 'item-kind-worksheet',
};
export const SKILLS: Terms = {
  design: 'skill-design',
  manufacture: 'skill-manufacture',
  inspection: 'skill-inspection',
  service: 'skill-service',
  testing: 'skill-testing',
  'field-behaviour': 'skill-field-behaviour',
  'process-analysis': 'skill-process-analysis',
  'defect-analysis': 'skill-defect-analysis',
};
export const FAILURE_CLASSES: Terms = {
  safe: 'class-safe',
  dangerous: 'class-dangerous',
  'no-effect': 'class-no-effect',
};
export const VIOLATIONS: Terms = {
  alone: 'page-alone',
  'with-second-fault': 'page-with-a-second-fault',
  both: 'page-both-ways',
  never: 'page-never',
  unrelated: 'page-not-safety-related',
};
export const MEASURES: Terms = {
  rpn: 'measure-rpn',
  ap: 'sheet-priority',
  arpn: 'page-arpn-s-o-d',
  criticality: 'page-criticality-s-o',
  'mode-criticality': 'measure-mode-criticality',
  matrix: 'measure-matrix',
  plot: 'measure-plot',
  risk: 'measure-risk',
};

/** The forms' own titles are too much alike to choose by. */
export const FORMS: Terms = {
  'gost-51814': 'page-gost-r-51814-2',
  'iec-60812': 'page-iec-60812',
  maintenance: 'page-maintenance',
  'aiag-4': 'page-aiag-4th-edition',
  'aiag-vda-process': 'page-aiag-vda-process',
  'aiag-vda-design': 'page-aiag-vda-design',
  'mil-1629': 'page-mil-std-1629a',
  criticality: 'page-criticality-fmeca',
  fmeda: 'page-fmeda',
  software: 'page-software',
};
export const SEVERITY_RULES: Terms = {
  worst: 'page-the-worst-effect-of-the-mode',
  row: 'page-the-effects-that-the-cause-leads',
};

/** By the whole path of a field, or else by its last key. */
const FIELDS: Terms = {
  ...KINDS,
  title: 'plan-title',
  id: 'field-id',
  kind: 'column-kind',
  name: 'page-name',
  description: 'field-description',
  'part-type': 'field-part-type',
  requirement: 'field-requirement',
  symptom: 'field-symptom',
  compensation: 'field-compensation',
  gate: 'page-gate',
  'common-cause': 'page-common-cause-beta',
  local: 'field-local-effect',
  next: 'field-next-effect',
  scenario: 'column-scenario',
  severity: 'field-severity',
  occurrence: 'field-occurrence',
  detection: 'field-detection',
  loss: 'page-loss',
  'harm.people': 'page-harm-to-people',
  'harm.equipment': 'page-harm-to-equipment',
  mechanism: 'field-mechanism',
  element: 'field-element',
  'element-function': 'field-element-function',
  'prevented-by': 'field-prevention',
  'detected-by': 'field-detection-control',
  probability: 'field-probability',
  undetected: 'page-probability-of-no-detection',
  'leads-to': 'page-leads-to',
  ref: 'page-link',
  'severity-rule': 'page-severity-rule',
  review: 'page-rating-needs-review',
  'no-action': 'field-no-action',
  owner: 'field-owner',
  due: 'field-due',
  cost: 'field-cost',
  status: 'field-status',
  taken: 'field-taken',
  completed: 'field-completed',
  evidence: 'field-evidence',
  'stated-rpn': 'page-rpn-in-the-imported-sheet',
  'stated-priority': 'page-ap-in-the-imported-sheet',
  'stated-criticality': 'page-criticality-in-the-imported-sheet',
  rate: 'field-rate',
  mtbf: 'field-mtbf',
  mttr: 'field-mttr',
  quantity: 'field-quantity',
  share: 'field-share',
  'effect-probability': 'field-effect-probability',
  time: 'field-time',
  source: 'field-source',
  'weibull.scale': 'field-weibull-scale',
  'weibull.shape': 'field-weibull-shape',
  'weibull.age': 'field-age',
  unavailability: 'metric-unavailability',
  budgets: 'page-budgets',
  safety: 'page-fmeda',
  'safety-functions': 'page-safety-functions',
  class: 'field-failure-class',
  violates: 'page-violates-the-goal',
  'safe-share': 'field-safe-share',
  coverage: 'field-coverage',
  'latent-mechanism': 'field-latent-mechanism',
  'latent-coverage': 'field-latent-coverage',
  type: 'page-element-type',
  'fault-tolerance': 'page-fault-tolerance',
  sil: 'page-sil',
  asil: 'page-asil',
  hidden: 'page-hidden-failure',
  task: 'page-maintenance-task',
  interval: 'field-interval',
  closure: 'field-closure',
  'remaining-unavailability': 'field-remaining-unavailability',
  'user-group': 'page-user-group',
  phase: 'page-phase-of-use',
  'psychological-cause': 'page-psychological-cause',
  object: 'plan-object',
  number: 'plan-number',
  revision: 'plan-revision',
  date: 'plan-date',
  product: 'plan-product',
  maker: 'plan-maker',
  department: 'plan-department',
  author: 'plan-author',
  responsible: 'plan-responsible',
  leader: 'plan-leader',
  approver: 'role-approver',
  team: 'plan-team',
  role: 'column-post',
  skills: 'column-skills',
  purpose: 'plan-purpose',
  scope: 'plan-scope',
  boundaries: 'plan-boundaries',
  exclusions: 'plan-exclusions',
  limitations: 'page-limitations',
  assumptions: 'plan-assumptions',
  period: 'plan-period',
  lifetime: 'plan-lifetime',
  scenarios: 'page-scenarios',
  sources: 'full-sources',
  'planned.start': 'page-planned-start',
  'planned.end': 'page-planned-end',
  'actual.start': 'page-actual-start',
  'actual.end': 'page-actual-end',
  currency: 'page-currency',
  notes: 'page-notes',
  columns: 'page-own-columns',
  ratings: 'page-ratings-that-count',
  method: 'form-method',
  'rank-by': 'page-rank-by',
  'rpn-above': 'page-rpn-above',
  'arpn-above': 'page-arpn-above',
  'criticality-above': 'page-criticality-above',
  'mode-criticality-above': 'page-mode-criticality-above',
  'risk-above': 'page-risk-above',
  'priority-from': 'page-action-priority-from',
  'severity-from': 'page-severity-from',
  'rating-above': 'page-any-rating-above',
  'needs-action': 'page-needs-action',
  steps: 'page-scales',
  criterion: 'scale-criterion',
  matrix: 'method-matrix',
  rows: 'method-matrix',
  classes: 'page-classes-of-risk',
};

export function fieldName(field: string): string {
  const free = /^(own|plan\.fields|waive|rules-off)\.(.*)$/s.exec(field);
  if (free)
    return free[1] === 'own' || free[1] === 'plan.fields' ? free[2]! : `${t('page-waiver')}: ${free[2]}`;
  const keys = field.split('.');
  const pair = keys.slice(-2).join('.');
  return term(FIELDS, Object.hasOwn(FIELDS, pair) ? pair : keys.at(-1)!);
}
