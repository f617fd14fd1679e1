// What a cell shows, and which value of the study that is.

import { stateOf } from '../study/actions';
import type { Slot } from '../study/batch';
import { isShared } from '../study/fields';
import { unusedId } from '../study/lists';
import type { LiveStudy } from '../study/live';
import { causesNeeded, showRating, valueOf } from '../study/method';
import { type Node, around, childrenOf, get } from '../study/outline';
import { type Ratings, type Scores, afterAction, showScore } from '../study/results';
import { deepest } from '../study/rows';
import { type Element, asFields, asText, elementsOf, getIn } from '../study/values';
import { showFigure, showNumber, t } from '../words';
import { term } from '../words/terms';
import type { Column } from './columns';
import type { Line } from './lines';

export interface Source {
  study: LiveStudy;
  /** The cells that the server has worked out: the contents asked for, and their texts by row. */
  computed: { contents: string[]; rows: Record<string, string[] | undefined> };
  /** A position among the study's safety functions. */
  safetyFunction: number;
}

/** The figures of which an entry has only one. rules.test.ts holds them to the server's. */
export const LAWS = ['rate', 'mtbf', 'weibull', 'probability'] as const;

export function scoresOf({ study }: Source, line: Line): Scores | undefined {
  return study.isAwaited(line.mode)
    ? undefined
    : study.results.scores(line.cause ?? (line.number ? line.mode : undefined));
}

export function safetyName({ study, safetyFunction }: Source): string {
  return asText(getIn(study.outline.root.fields, ['safety-functions', safetyFunction, 'function']));
}

/** The other mode, if a cell stands for a link in the net. */
export function linkedMode({ study }: Source, line: Line, { level, field }: Column): Node | undefined {
  if (level === 'effect' && line.effect?.kind === 'cause') return line.effect.parent;
  const target =
    level === 'cause' && field && isShared(level, field) ? study.outline.target(line.cause) : undefined;
  return target?.kind === 'mode' ? target : undefined;
}

/** The deleted node whose text a cell showed, until the server has said who takes that over. */
export function lostSource({ study }: Source, line: Line, { level, field }: Column): Node | undefined {
  const lost = line[level]?.kind === level ? study.outline.lostTarget(line[level]) : undefined;
  return lost && field && isShared(level, field) ? lost : undefined;
}

/** A mode's entry for the chosen safety function. Two who begin it at once make one, by the function's id. */
function safetyEntry(source: Source, mode: Node): Element {
  const name = safetyName(source);
  const isForIt = ({ content }: Element) => ['', name].includes(asText(asFields(content).function));
  const chosen = source.study.outline.root.fields['safety-functions']?.[source.safetyFunction];
  const id = unusedId(chosen?.uid ?? 'first', mode.fields.safety);
  const content = { ...(name && { function: name }), uid: id };
  return elementsOf(mode.fields.safety).find(isForIt) ?? { id, content, isNew: true };
}

export function slotOf(source: Source, line: Line, column: Column): Slot | undefined {
  const { field, level, safety } = column;
  let node = line[level];
  if (!field || linkedMode(source, line, column)) return undefined;
  if (column.isNearest) {
    // The nearest figure counts, so that is the one to show and to change.
    const keys = field === 'reliability.rate' ? LAWS : [field.slice('reliability.'.length)];
    node =
      [line.cause, line.mode, line.item].find((holder) =>
        keys.some((key) => key in asFields(holder?.fields.reliability)),
      ) ?? node;
  }
  if (!node) return undefined;
  if (!safety)
    return { node: (isShared(level, field) ? source.study.outline.original(node) : node).id, field };
  return { node: node.id, field, path: [safetyEntry(source, node), safety] };
}

export function valueAt({ study }: Source, slot: Slot | undefined): unknown {
  const whole = slot ? get(study.outline.nodes.get(slot.node), slot.field) : null;
  return slot?.path ? getIn(whole, slot.path) : whole;
}

export function show({ study }: Source, { axis, terms, isFlag }: Column, value: unknown): string {
  if (isFlag) return value ? t('yes') : '';
  return axis
    ? showRating(study.method.scales[axis], value)
    : terms
      ? term(terms, asText(value))
      : asText(value);
}

/** AIAG & VDA has two columns for actions. Where no kind is entered, the server tells it from the ratings. */
export function isInOtherColumn({ study }: Source, { action }: Line, { id }: Column): boolean {
  if (!action || !id.endsWith('tion-action')) return false;
  const kind = action.fields.kind ?? stateOf(study, action)?.kind;
  return (kind === 'detect') !== (id === 'detection-action');
}

/** What the user entered, and so what an editor starts with. */
export function enteredText(source: Source, line: Line, column: Column): string {
  return isInOtherColumn(source, line, column)
    ? ''
    : show(source, column, valueAt(source, slotOf(source, line, column)));
}

export function ratingsOf(source: Source, line: Line, { level }: Column): Ratings | undefined {
  const scores = scoresOf(source, line);
  return level === 'action' ? afterAction(scores, line.action)?.ratings : (scores?.first ?? scores?.ranked);
}

function computedText({ computed }: Source, line: Line, { id }: Column): string {
  return computed.rows[(line.cause ?? line.mode)?.id ?? '']?.[computed.contents.indexOf(id)] ?? '';
}

function scoreText(source: Source, line: Line, column: Column): string {
  const [{ study }, scores, ratings] = [source, scoresOf(source, line), ratingsOf(source, line, column)];
  if (study.isAwaited(line.mode)) return line[column.level] ? '…' : '';
  switch (column.id.replace('new-', '')) {
    case 'rpn':
      return showNumber(ratings?.rpn);
    case 'priority':
      return ratings?.action_priority ?? '';
    case 'score':
      return showScore(study.method, ratings);
    case 'rank':
      return scores ? showNumber(study.ranks.get(deepest(line)!.id)) : '';
    default:
      return scores?.needs_action ? (scores.why ?? '') : '';
  }
}

function linkText(source: Source, line: Line, column: Column, other: Node): string {
  const { outline, results } = source.study;
  if (column.axis) {
    const above = results.scores(line.effect);
    return show(source, column, (above?.first ?? above?.ranked)?.severity);
  }
  if (['next-effect', 'end-effect'].includes(column.id)) return computedText(source, line, column);
  const named = {
    element: around(other, 'item'),
    'element-function': around(other, 'function'),
    'higher-function': around(other, 'function'),
  }[column.id];
  return outline.name(['cause', 'effect', 'local-effect'].includes(column.id) ? other : named);
}

/** What follows from the rest of the study where nothing is entered. */
function derivedText(source: Source, line: Line, column: Column): string {
  const { outline } = source.study;
  const other = linkedMode(source, line, column);
  if (other) return linkText(source, line, column, other);
  const lost = lostSource(source, line, column);
  if (lost?.kind === 'mode') return column.field === 'cause' ? outline.name(lost) : '';
  if (lost) return show(source, column, get(lost, column.field!));
  switch (column.id) {
    case 'higher-item':
      return line.item
        ? line.item.parent?.kind === 'item'
          ? outline.name(line.item.parent)
          : asText(get(outline.root, 'plan.object'))
        : '';
    case 'severity':
      return Object.values(asFields(line.effect && outline.original(line.effect).fields.harm))
        .map(asText)
        .join('+');
    case 'status':
      return stateOf(source.study, line.action)?.is_open ? t('status-open') : '';
    case 'probability':
      return showFigure(scoresOf(source, line)?.probability);
    case 'action':
    case 'prevention-action':
      return !line.action && line.cause?.fields['no-action']
        ? t('page-no-action-reason', { reason: asText(line.cause.fields['no-action']) })
        : '';
  }
  if (column.axis) return show(source, column, ratingsOf(source, line, column)?.[column.axis]);
  return computedText(source, line, column);
}

export function textOf(source: Source, line: Line, column: Column): string {
  if (column.isScore) return scoreText(source, line, column);
  return enteredText(source, line, column) || derivedText(source, line, column);
}

/** The small line above a text, which says where it is in the study. */
export function captionOf(source: Source & { columns: Column[] }, line: Line, column: Column): string {
  const { outline } = source.study;
  const other = ['cause', 'effect', 'local-effect'].includes(column.id) && linkedMode(source, line, column);
  if (other) return `${column.level === 'cause' ? '↓' : '↑'} ${outline.name(around(other, 'item'))}`;
  if (column.id === 'mode') return showGate(line.mode);
  if (source.columns.some(({ id }) => id === 'higher-item')) return '';
  const path = [];
  for (
    let item = column.field === 'item' ? line.item?.parent : undefined;
    item?.kind === 'item';
    item = item.parent
  )
    path.unshift(`${outline.name(item)} ›`);
  return path.slice(column.id === 'item' ? -1 : 0).join(' ');
}

export function showGate(mode: Node | undefined): string {
  const needed = causesNeeded(mode?.fields.gate);
  const all = needed === 'any' ? 0 : childrenOf(mode, 'cause').length;
  // Until the server has answered, the gate may still name the old number of causes.
  if (needed === 'any' || all < 2) return '';
  return needed === 'all' ? t('page-and') : t('page-needed-of-all', { needed: Math.min(needed, all), all });
}

/** The class that gives a cell its look. */
export function toneOf(source: Source, line: Line, column: Column): string {
  const scores = scoresOf(source, line);
  if (column.isScore && column.level === 'action') {
    const after = afterAction(scores, line.action);
    return after ? `${after.needs_action ? 'alarm' : 'calm'} ${after.achieved ? '' : 'forecast'}` : '';
  }
  // A first score that actions have since lowered is no alarm.
  if (column.isScore)
    return scores?.needs_action &&
      (scores.first ? column.id === 'rank' : !['rank', 'why'].includes(column.id))
      ? 'alarm'
      : '';
  if (column.level === 'action' && line.action?.fields.status === 'dropped' && column.id !== 'status')
    return 'dropped';
  const value = valueAt(source, slotOf(source, line, column));
  if (column.id !== 'severity') return value === null && column.field ? 'derived' : '';
  const counted = source.study.results.scores(
    line.cause ?? line.mode?.children.findLast((child) => child.kind === 'cause') ?? line.mode,
  );
  return value !== null &&
    valueOf(source.study.method.scales.severity, value) === (counted?.first ?? counted?.ranked)?.severity
    ? 'counts'
    : 'derived';
}
