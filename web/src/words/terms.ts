// Which message of the catalogue names each key and each value of the study file.

import { type MessageId, t } from '.';
import { DECLARED } from '../study/declared';
import { ALL_KINDS, type FieldName, type Kind, fieldAt, fieldsAlong } from '../study/fields';
import { pathOf } from '../study/values';

/** A value without a message, such as a letter, stands for itself. */
export type Terms = Record<string, MessageId | null>;
export type Choices = [value: string, label: string][];

export function choices(terms: Terms): Choices {
  return Object.entries(terms).map(([value, id]) => [value, id ? t(id) : value]);
}

export function term(terms: Terms, key: string): string {
  const id = Object.hasOwn(terms, key) ? terms[key] : undefined;
  return id ? t(id) : key;
}

export function termsOf(kind: Kind, field: FieldName): Terms {
  return fieldAt(kind, pathOf(field))?.choices ?? {};
}

export const KINDS: Terms = Object.fromEntries(ALL_KINDS.map((kind) => [kind, DECLARED[kind].label]));
export const STATUSES = termsOf('action', 'status');
export const SEVERITY_RULES = termsOf('cause', 'severity-rule');
export const ROLES: Terms = {
  viewer: 'role-viewer',
  editor: 'role-editor',
  approver: 'role-approver',
  owner: 'role-owner',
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

/** A method has a format of its own, and its keys are not declared as fields. */
const METHOD_KEYS: Terms = {
  id: 'field-id',
  name: 'field-name',
  title: 'field-title',
  severity: 'field-severity',
  occurrence: 'field-occurrence',
  detection: 'field-detection',
  probability: 'field-probability',
  frequency: 'evidence-frequency',
  'severity-rule': 'field-severity-rule',
  min: 'page-from',
  max: 'page-to',
  worst: 'page-the-worst-is',
  value: 'page-rating',
  words: 'page-letter-or-word',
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
  scales: 'page-scales',
  steps: 'page-rating',
  criterion: 'scale-criterion',
  matrix: 'method-matrix',
  rows: 'page-rows',
  cells: 'page-class',
  classes: 'page-classes-of-risk',
};

/** For a node that is gone, the kind that its field most likely belongs to. */
export function likelyKind(field: string): Kind {
  const keys = pathOf(field).slice(0, 1);
  const named = ALL_KINDS.find((kind) => DECLARED[kind].nameKey === field);
  return named ?? (['cause', ...ALL_KINDS] as const).find((kind) => fieldAt(kind, keys)) ?? 'study';
}

/** The names of what a field stands in, and its own. */
function namesAlong(kind: Kind, field: string): string[] {
  const keys = pathOf(field);
  const declared = fieldsAlong(kind, keys);
  const rest = keys.slice(declared.length);
  const labels = declared.map(({ label }) => t(label));
  if (declared[0]?.shape !== 'method' || !rest.length) return [...labels, ...rest];
  const isNamed = (key: string, at: number) => at === rest.length - 1 || !['steps', 'rows'].includes(key);
  return rest.filter(isNamed).map((key) => term(METHOD_KEYS, key));
}

/** For a control, which has its group around it. */
export function ownName(kind: Kind, field: string): string {
  return namesAlong(kind, field).at(-1)!;
}

/** For the history and for conflicts, such as "Maintenance: Task". */
export function fieldName(kind: Kind | undefined, field: string): string {
  return namesAlong(kind ?? likelyKind(field), field).join(': ');
}
