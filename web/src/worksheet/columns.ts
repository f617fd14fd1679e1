// The columns that a form has for a study, with the user's own choice of them.

import type { Schema } from '../api/client';
import { ALL_KINDS } from '../study/fields';
import type { LiveStudy } from '../study/live';
import { AXES, fitsActionPriority } from '../study/method';
import { asFields, asList, asText } from '../study/values';
import { fold, t } from '../words';
import { MEASURES, term } from '../words/terms';
import { CONTENTS, type Content, type Level } from './contents';

export interface Column extends Content {
  id: string;
  title: string;
  /** For a narrow column. */
  short?: string;
  group: string;
  span: Level;
  width: number;
  isShown: boolean;
  /** Where it stays while the others scroll. */
  left?: number;
}

export interface Setup {
  form: string;
  shown: Record<string, boolean>;
  widths: Record<string, number>;
}

export const GUTTER = 46;
const MOST_FROZEN = 520;
/** A printed form has these within another column, or rarely needs them. */
const MINOR = [
  'mechanism',
  'description',
  'requirement',
  'evidence',
  'completed',
  'code',
  'quantity',
  'higher-item',
];
/** Outside their forms, these are not shown just because the study has values for them. */
const UNASKED = [
  'level',
  'action-kind',
  'no-action',
  'id',
  'item-id',
  'mode-id',
  'effect-id',
  'part-type',
  'description',
  'gate',
  'common-cause',
  'severity-rule',
];
const TWINS = [
  ['item', 'item-path'],
  ['effect', 'end-effect'],
  ['occurrence', 'likelihood'],
  ['action', 'prevention-action'],
  ['id', 'code'],
  ['phase', 'scenario'],
  ['probability', 'cause-probability'],
  ['rate-in-fit', 'rate-per-million'],
];

/** These are offered only by a form that has them. */
const SECOND_TWINS = [...TWINS.map((twins) => twins[1]), 'detection-action'];

/** The columns that show the same field as this one. */
export function twinsOf(id: string): string[] {
  return TWINS.find((twins) => twins.includes(id)) ?? [id];
}

function firstTwin(id: string): string {
  return twinsOf(id)[0]!;
}

/** Each field that has a value somewhere, such as `cause.mechanism`, with the mean length of its texts. */
function usedFields({ outline }: LiveStudy): Map<string, number> {
  const tallies = new Map<string, Map<string, { count: number; length: number }>>(
    [...ALL_KINDS, 'own'].map((kind) => [kind, new Map()]),
  );
  const note = (kind: string, key: string, value?: unknown) => {
    const known = tallies.get(kind)!;
    const tally = known.get(key) ?? known.set(key, { count: 0, length: 0 }).get(key)!;
    tally.count += 1;
    if (typeof value === 'string') tally.length += value.length;
  };
  for (const { kind, fields } of outline.nodes.values()) {
    const own = asFields(fields.own);
    for (const key in fields) note(kind, key, asFields(fields)[key]);
    for (const key in own) note('own', key, own[key]);
    for (const key in asFields(fields.reliability)) note(kind, `reliability.${key}`);
  }
  return new Map(
    [...tallies].flatMap(([kind, known]) =>
      [...known].map(([key, { count, length }]) => [`${kind}.${key}`, length / count] as const),
    ),
  );
}

/** Its key in `usedFields`, where the study's own columns have no level. */
function keyOf({ level, field }: Content): string {
  return field?.startsWith('own.') ? field : `${level}.${field}`;
}

/** About the width in which a text of this length takes four lines. */
function roomForLength(length: number): number {
  return Math.min(360, Math.round((length * 7) / 4));
}

/** About the width in which no word has to be broken. */
function roomFor(texts: string[]): number {
  const longest = Math.max(
    ...[...new Set(texts)]
      .flatMap((text) => text.split(/[\s/-]+/))
      .map((word) => word.length * (/\p{Script=Cyrillic}/u.test(word) ? 8.4 : 7.8)),
  );
  return Math.min(156, Math.round(longest) + 12);
}

function shortTitle(id: string, { axis }: Content): string | undefined {
  if (axis) return axis[0]!.toUpperCase();
  return { rpn: t('field-rpn'), priority: 'AP' }[id.replace('new-', '')];
}

/** All that could be shown, in their order. */
export function columnsOf(study: LiveStudy, reference: Schema<'Reference'>, setup: Setup): Column[] {
  const [{ method }, used] = [study, usedFields(study)];
  const measure = method['rank-by'];
  const ownTitles = [
    ...new Set([
      ...asList(study.outline.root.fields.columns).map(asText),
      ...[...used.keys()].filter((key) => key.startsWith('own.')).map((key) => key.slice(4)),
    ]),
  ];
  const ofForm = reference.columns[setup.form] ?? reference.columns[study.form] ?? [];
  const plain = (content: string, title: string): Schema<'ViewColumn'> => ({
    content,
    title,
    group: '',
    width: 14,
    is_optional: false,
    own_titles: [],
  });
  const isUsed = (content: Content) => used.has(keyOf(content));

  const highest = AXES.reduce((product, axis) => product * (method.scales[axis]?.max ?? 1), 1);
  const scoreWidth = Math.max(50, String(highest).length * 9 + 8);

  const textWidth = (view: Schema<'ViewColumn'>, content: Content): number => {
    if (view.content === 'rank') return 58;
    const { level, field = '' } = content;
    const isBare =
      study.rows.length > 4 &&
      field &&
      level !== 'action' &&
      !isUsed(content) &&
      !content.span &&
      !content.safety;
    const usual = view.width > 14 && !isBare ? 156 : view.width > 10 && !isBare ? 116 : 96;
    const names =
      field === 'item' ? study.rows.slice(0, 2000).map(({ item }) => study.outline.name(item)) : [];
    // The first columns stay narrow, so that they can be frozen.
    const length = ['item', 'function', 'mode'].includes(field) ? 0 : used.get(keyOf(content));
    return Math.max(usual, roomFor([view.title, ...names]), roomForLength(length ?? 0));
  };

  const make = (view: Schema<'ViewColumn'>, isOfForm: boolean): Column => {
    const id = view.content;
    const own = id.startsWith('own.')
      ? view.title
      : ownTitles.find((title) => view.own_titles.some((start) => fold(title).startsWith(start)));
    const content: Content =
      own !== undefined || (view.own_titles.length && !CONTENTS[id])
        ? { level: 'cause', field: `own.${own ?? view.title}` }
        : (CONTENTS[id] ?? { level: 'cause' });
    const scale = content.axis && method.scales[content.axis];
    const isIdle =
      (content.axis && !scale) ||
      (id.endsWith('priority') && !AXES.every((axis) => fitsActionPriority(method.scales[axis])));
    const isUnasked = UNASKED.includes(id) || content.isRare || content.isNearest || content.safety;
    const isWanted = isOfForm
      ? !(view.is_optional || MINOR.includes(id)) ||
        isUsed(content) ||
        id === measure ||
        (id === 'higher-item' && study.rows.some(({ item }) => item?.parent?.parent))
      : own !== undefined || (isUsed(content) && !isUnasked);
    const isNamed = scale?.steps?.some((step) => step.name && !step.words);
    const short = isNamed ? undefined : shortTitle(id, content);
    const width = short ? (content.axis ? 38 : scoreWidth) : textWidth(view, content);
    const title = id.endsWith('score')
      ? `${term(MEASURES, measure)}${id === 'score' ? '' : ` (${t('page-new')})`}`
      : view.title;
    return {
      ...content,
      span: content.span ?? content.level,
      id,
      title,
      short,
      group: view.group,
      width: setup.widths[id] ?? width,
      isShown: setup.shown[id] ?? (isWanted && !isIdle),
    };
  };

  const columns = ofForm.map((view) => make(view, true));
  const others = [...reference.contents, ...ownTitles.map((title) => plain(`own.${title}`, title))];
  const order = [...new Set(Object.keys(CONTENTS).map(firstTwin))];
  for (const column of others.map((view) => make(view, false))) {
    if (
      columns.some(
        ({ id, field }) => id === column.id || (field?.startsWith('own.') && field === column.field),
      )
    )
      continue;
    const twin =
      columns.some(({ id }) => twinsOf(column.id).includes(id)) || SECOND_TWINS.includes(column.id);
    if (twin || (column.id.endsWith('score') && ['rpn', 'ap'].includes(measure))) continue;
    // It follows the nearest of those that usually come before it.
    const before = column.field?.startsWith('own.')
      ? []
      : order.slice(0, Math.max(0, order.indexOf(firstTwin(column.id)))).reverse();
    const present = columns.map(({ id }) => firstTwin(id));
    const at = before.map((id) => present.lastIndexOf(id)).find((at) => at >= 0);
    const next = at === undefined ? undefined : columns[at + 1];
    if (next && next.group === columns[at!]!.group) column.group = next.group;
    columns.splice(at === undefined ? (column.id === order[0] ? 0 : columns.length) : at + 1, 0, column);
  }

  // Whatever the form, a meeting needs to see what the method ranks by, and how far the actions are.
  const has = (id: string) => columns.some((column) => column.isShown && twinsOf(id).includes(column.id));
  const score = { rpn: 'rpn', ap: 'priority' }[measure] ?? 'score';
  const needed = [
    ...(has('severity') ? [score, 'rank'] : []),
    ...(has('action') ? ['status'] : []),
    ...(has('new-severity') ? [`new-${score}`] : []),
  ];
  for (const column of columns)
    if (needed.includes(column.id)) column.isShown = setup.shown[column.id] ?? true;
  return columns;
}

/** The columns up to the mode stay in view, as far as they leave room for the rest. */
export function frozen(columns: Column[]): Column[] {
  const last = Math.max(
    0,
    columns.findIndex(({ id }) => id === 'mode'),
  );
  let left = GUTTER;
  return columns.map((column, at) => {
    left += column.width;
    return { ...column, left: at <= last && left <= MOST_FROZEN ? left - column.width : undefined };
  });
}
