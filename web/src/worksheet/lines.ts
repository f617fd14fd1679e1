// A study is a net, and these are the lines of its worksheet: a mode's effects stand beside its causes.

import type { LiveStudy } from '../study/live';
import { type Node, childrenOf } from '../study/outline';
import type { Row } from '../study/rows';
import type { Level } from './contents';

export interface Line extends Row {
  /** An effect, or the row of a higher mode that this mode causes. */
  effect?: Node;
  action?: Node;
  /** Shared by the lines of those causes of a mode that have the same effects. */
  group: number;
  /** The last line, where typing adds to the study. */
  isBlank?: boolean;
}

/** Whether the cause takes its severity from the effects that it is tied to, and not from the worst. */
export function goesByTies(study: LiveStudy, cause: Node | undefined): boolean {
  return (cause?.fields['severity-rule'] ?? study.method['severity-rule']) === 'row';
}

/** Effects and actions get lines of their own only where a column shows them. */
export function linesOf(study: LiveStudy, rows: Row[], levels: Set<Level>): Line[] {
  const { outline } = study;
  const lines: Line[] = [];
  const [hasEffects, hasActions] = [levels.has('effect'), levels.has('action')];
  const tiesIn = ({ cause }: Row) =>
    cause?.fields['leads-to'] && goesByTies(study, cause) ? outline.ties(cause).join(' ') : '';
  const add = (
    { item, function: within, mode, cause, number }: Row,
    group: number,
    effect: Node | undefined,
    action?: Node,
  ) => {
    lines.push({ item, function: within, mode, effect, cause, action, number, group });
  };
  for (let next = 0; next < rows.length;) {
    const first = rows[next]!;
    const [group, ties, { mode }] = [lines.length, tiesIn(first), first];
    const all = mode && hasEffects ? outline.outcomes(mode) : [];
    const effects = ties
      ? all.filter((effect) => outline.ties(first.cause).includes(outline.tieTo(effect)))
      : all;
    let row = first;
    do {
      row = rows[next++]!;
      const actions = row.cause && hasActions ? row.cause.children : [];
      for (let at = 0; at === 0 || at < actions.length; at++)
        add(row, group, effects[lines.length - group] ?? effects.at(-1), actions[at]);
    } while (mode && rows[next]?.mode === mode && tiesIn(rows[next]!) === ties);
    const rest = () => ({ ...first, cause: undefined, number: 0 });
    for (const effect of effects.slice(lines.length - group)) add(rest(), group, effect);
    if (ties && row.cause === mode?.children.findLast((child) => child.kind === 'cause')) {
      const causes = childrenOf(mode, 'cause');
      if (!causes.every((cause) => tiesIn({ cause, number: 0 }))) continue;
      const tied = new Set(causes.flatMap((cause) => outline.ties(cause)));
      for (const effect of all) if (!tied.has(outline.tieTo(effect))) add(rest(), lines.length, effect);
    }
  }
  return lines;
}

/** Whether one cell of a level spans both lines. */
export function isSameCell(one: Line | undefined, other: Line | undefined, level: Level): boolean {
  if (!one || !other || one[level] !== other[level] || one.isBlank || other.isBlank) return false;
  if (level === 'item') return !!one.item || isSameCell(one, other, 'function');
  if (level === 'function') return !!one.function || isSameCell(one, other, 'mode');
  if (level === 'mode') return !!one.mode;
  return one.group === other.group && (level === 'effect' || (!!one.cause && one.cause === other.cause));
}

/** The first and the last line of a cell. */
export function extent(lines: Line[], at: number, level: Level): [number, number] {
  let [first, last] = [at, at];
  while (isSameCell(lines[first - 1], lines[first], level)) first -= 1;
  while (isSameCell(lines[last], lines[last + 1], level)) last += 1;
  return [first, last];
}

/** Where a line of an earlier layout is now, or -1. */
export function relocate(lines: Line[], old: Line | undefined): number {
  if (!old || old.isBlank) return old ? lines.length - 1 : -1;
  const attempts: Level[][] = [['mode', 'effect', 'cause', 'action'], ['action'], ['cause'], ['effect']];
  for (const levels of old.mode ? attempts : ([['function'], ['item']] as Level[][])) {
    const at = old[levels[0]!]
      ? lines.findIndex((line) => levels.every((level) => line[level]?.id === old[level]?.id))
      : -1;
    if (at >= 0) return at;
  }
  return -1;
}
