// Where the content of each of the forms' columns is in a study. One that is not here is computed by the server.

import type { Schema } from '../api/client';
import type { Axis } from '../study/method';
import { ACTION_KINDS, FAILURE_CLASSES, ITEM_KINDS, STATUSES, type Terms, VIOLATIONS } from '../words/terms';

export const LEVELS = ['item', 'function', 'mode', 'effect', 'cause', 'action'] as const;
export type Level = (typeof LEVELS)[number];

export interface Content {
  /** What has to exist for a value to be entered. */
  level: Level;
  /** Whose lines the cell spans, if not those of its level. */
  span?: Level;
  field?: string;
  /** The key within a mode's entry for the chosen safety function. */
  safety?: string;
  axis?: Axis;
  terms?: Terms;
  /** What to look for in the other studies. */
  topic?: Schema<'Topic'>;
  /** Of a bare number. */
  unit?: string;
  /** It comes with the results of its row. */
  isScore?: boolean;
}

const figure = (level: Level, key: string, unit?: string): Content => ({
  level,
  span: 'cause',
  field: `reliability.${key}`,
  unit,
});
const safety = (key: string, more?: Partial<Content>): Content => ({
  level: 'mode',
  field: 'safety',
  safety: key,
  ...more,
});

export const CONTENTS: Record<string, Content> = {
  level: { level: 'item', field: 'kind', terms: ITEM_KINDS },
  'higher-item': { level: 'item' },
  'item-path': { level: 'item', field: 'item' },
  item: { level: 'item', field: 'item' },
  description: { level: 'item', field: 'description' },
  'part-type': { level: 'item', field: 'part-type' },
  'item-criticality': { level: 'item' },
  function: { level: 'function', field: 'function' },
  requirement: { level: 'function', field: 'requirement' },
  mode: { level: 'mode', field: 'mode', topic: 'mode' },
  symptom: { level: 'mode', field: 'symptom' },
  compensation: { level: 'mode', field: 'compensation' },
  task: { level: 'mode', field: 'maintenance.task' },
  interval: { level: 'mode', field: 'maintenance.interval' },
  closure: { level: 'mode', field: 'software.closure' },
  'remaining-unavailability': { level: 'mode', field: 'software.remaining-unavailability' },
  'higher-function': { level: 'effect', field: 'function' },
  phase: { level: 'effect', field: 'scenario' },
  effect: { level: 'effect', field: 'effect', topic: 'effect' },
  'local-effect': { level: 'effect', field: 'local' },
  'next-effect': { level: 'effect', field: 'next' },
  'end-effect': { level: 'effect', field: 'effect', topic: 'effect' },
  severity: { level: 'effect', field: 'severity', axis: 'severity' },
  loss: { level: 'effect', field: 'loss' },
  id: { level: 'cause', field: 'id' },
  code: { level: 'cause', field: 'id' },
  cause: { level: 'cause', field: 'cause', topic: 'cause' },
  mechanism: { level: 'cause', field: 'mechanism' },
  element: { level: 'cause', field: 'element' },
  'element-function': { level: 'cause', field: 'element-function' },
  prevention: { level: 'cause', field: 'prevented-by', topic: 'prevention' },
  occurrence: { level: 'cause', field: 'occurrence', axis: 'occurrence' },
  likelihood: { level: 'cause', field: 'occurrence', axis: 'occurrence' },
  probability: { level: 'cause', field: 'probability' },
  'detection-control': { level: 'cause', field: 'detected-by', topic: 'detection' },
  detection: { level: 'cause', field: 'detection', axis: 'detection' },
  undetected: { level: 'cause', field: 'undetected' },
  rpn: { level: 'cause', isScore: true },
  priority: { level: 'cause', isScore: true },
  score: { level: 'cause', isScore: true },
  rank: { level: 'cause', isScore: true },
  why: { level: 'cause', isScore: true },
  'no-action': { level: 'cause', field: 'no-action' },
  action: { level: 'action', field: 'action' },
  'prevention-action': { level: 'action', field: 'action' },
  'detection-action': { level: 'action', field: 'action' },
  kind: { level: 'action', field: 'kind', terms: ACTION_KINDS },
  owner: { level: 'action', field: 'owner' },
  due: { level: 'action', field: 'due' },
  cost: { level: 'action', field: 'cost' },
  status: { level: 'action', field: 'status', terms: STATUSES },
  taken: { level: 'action', field: 'taken' },
  evidence: { level: 'action', field: 'evidence' },
  completed: { level: 'action', field: 'completed' },
  'new-severity': { level: 'action', field: 'severity', axis: 'severity' },
  'new-occurrence': { level: 'action', field: 'occurrence', axis: 'occurrence' },
  'new-detection': { level: 'action', field: 'detection', axis: 'detection' },
  'new-rpn': { level: 'action', isScore: true },
  'new-priority': { level: 'action', isScore: true },
  'new-score': { level: 'action', isScore: true },
  source: figure('item', 'source'),
  'rate-per-million': figure('item', 'rate', 'per 10^6 h'),
  'rate-in-fit': figure('item', 'rate', 'FIT'),
  quantity: figure('item', 'quantity'),
  time: figure('item', 'time', 'h'),
  share: figure('mode', 'share'),
  'effect-probability': figure('mode', 'effect-probability'),
  'failure-class': safety('class', { terms: FAILURE_CLASSES }),
  'safe-share': safety('safe-share'),
  violates: safety('violates', { terms: VIOLATIONS }),
  'safety-mechanism': safety('mechanism'),
  coverage: safety('coverage'),
  'latent-mechanism': safety('latent-mechanism'),
  'latent-coverage': safety('latent-coverage'),
};

/** The study has fields for these, and no printed form has a column. */
export const UNPRINTED = ['loss', 'undetected', 'no-action', 'kind'];
