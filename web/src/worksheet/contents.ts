// Where the content of each of the forms' columns is in a study. One that is not here is computed by the server.

import type { Schema } from '../api/client';
import {
  type FieldName,
  type PlacedField,
  fieldAt,
  fieldsAlong,
  innermostFields,
  isEnteredWhole,
} from '../study/fields';
import { axisOf } from '../study/looks';
import type { Axis } from '../study/method';
import type { ReliabilityFields, SafetyEffectFields } from '../study/declared';
import type { Terms } from '../words/terms';

export const LEVELS = ['item', 'function', 'mode', 'effect', 'cause', 'action'] as const;
export type Level = (typeof LEVELS)[number];

export interface Content {
  /** What has to exist for a value to be entered. */
  level: Level;
  /** Whose lines the cell spans, if not those of its level. */
  span?: Level;
  field?: FieldName;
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
  isFlag?: boolean;
  /** The figure of the cause, the mode or the item, whichever is nearest. */
  isNearest?: boolean;
  /** A list, which a cell can show but not take. */
  isList?: boolean;
  /** The group that has to be entered as a whole before one of its fields can be. */
  wholeGroup?: FieldName;
  /** Few studies need it, so it is shown only on request. */
  isRare?: boolean;
}

const TOPICS: Record<string, Schema<'Topic'>> = {
  mode: 'mode',
  effect: 'effect',
  cause: 'cause',
  prevention: 'prevention',
  'detection-control': 'detection',
};

function stored(level: Level, { name, field }: PlacedField): Content {
  const keys = name.split('.');
  const groups = fieldsAlong(level, keys.slice(0, -1));
  if (field.isList || field.shape === 'pairs') return { level, isList: true, isRare: true };
  const isFlag = field.shape === 'flag';
  const wholeGroup = isEnteredWhole(groups.at(-1)) ? (keys.slice(0, -1).join('.') as FieldName) : undefined;
  const isImported = field.key.startsWith('stated-');
  return {
    level,
    field: name,
    axis: axisOf(field),
    terms: field.choices,
    topic: TOPICS[field.column!],
    isFlag,
    wholeGroup,
    isRare: isFlag || isImported || !!wholeGroup || groups.some((group) => group.isQualified),
  };
}

const STORED: Record<string, Content> = Object.fromEntries(
  LEVELS.flatMap((level) =>
    innermostFields(level)
      .filter(({ field }) => field.column)
      .map((placed) => [placed.field.column!, stored(level, placed)]),
  ),
);

const score = (level: Level): Content => ({ level, isScore: true });

/** Scores, and what forms call a stored field where they show it in a way of their own. */
const OF_FORMS: Record<string, Content> = {
  'item-path': STORED.item!,
  'item-criticality': { level: 'item' },
  phase: STORED.scenario!,
  'end-effect': STORED.effect!,
  code: STORED.id!,
  likelihood: STORED.occurrence!,
  probability: STORED['cause-probability']!,
  rpn: score('cause'),
  priority: score('cause'),
  score: score('cause'),
  rank: score('cause'),
  why: score('cause'),
  'prevention-action': STORED.action!,
  'detection-action': STORED.action!,
  'new-rpn': score('action'),
  'new-priority': score('action'),
  'new-score': score('action'),
};

function figure(level: Level, key: keyof ReliabilityFields, unit?: string): Content {
  return { level, span: 'cause', field: `reliability.${key}`, unit, isNearest: true };
}

function safety(key: keyof SafetyEffectFields): Content {
  return { level: 'mode', field: 'safety', safety: key, terms: fieldAt('mode', ['safety', key])?.choices };
}

const OF_RATES: Record<string, Content> = {
  source: figure('item', 'source'),
  'rate-per-million': figure('item', 'rate', 'per 10^6 h'),
  'rate-in-fit': figure('item', 'rate', 'FIT'),
  quantity: figure('item', 'quantity'),
  time: figure('item', 'time', 'h'),
  share: figure('mode', 'share'),
  'effect-probability': figure('mode', 'effect-probability'),
  'failure-class': safety('class'),
  'safe-share': safety('safe-share'),
  violates: safety('violates'),
  'safety-mechanism': safety('mechanism'),
  coverage: safety('coverage'),
  'latent-mechanism': safety('latent-mechanism'),
  'latent-coverage': safety('latent-coverage'),
};

const BY_LEVEL = Object.entries({ ...STORED, ...OF_FORMS }).toSorted(
  ([, one], [, other]) => LEVELS.indexOf(one.level) - LEVELS.indexOf(other.level),
);

/** In the order in which they usually stand. */
export const CONTENTS: Record<string, Content> = {
  'higher-item': { level: 'item' },
  ...Object.fromEntries(BY_LEVEL),
  ...OF_RATES,
};
