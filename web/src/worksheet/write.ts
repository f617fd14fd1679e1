// Enters a text in a cell, and creates what the cell needs around it.

import { type Batch, following } from '../study/batch';
import { parseRating } from '../study/method';
import { type Node, around, childrenOf, get } from '../study/outline';
import { asFields, asList, asText } from '../study/values';
import { fold, t } from '../words';
import { type Choices, choices } from '../words/terms';
import {
  LAWS,
  type Source,
  enteredText,
  isInOtherColumn,
  linkedMode,
  lostSource,
  show,
  slotOf,
} from './cells';
import type { Column } from './columns';
import { LEVELS, type Level } from './contents';
import { type Line, goesByTies } from './lines';

export function optionsOf({ study }: Source, { terms, field, isFlag }: Column): Choices | undefined {
  if (isFlag) return choices({ yes: 'yes', no: 'no' });
  if (field !== 'scenario') return terms && choices(terms);
  return asList(get(study.outline.root, 'plan.scenarios'))
    .map((scenario) => asText(asFields(scenario).name))
    .map((name) => [name, name]);
}

/** The value that a text stands for. Throws the reason if the column cannot take it. */
export function parse(source: Source, column: Column, given: string): unknown {
  const text = given.replaceAll('\r\n', '\n').trim();
  if (!text) return null;
  if (column.axis) return parseRating(source.study.method.scales[column.axis], text);
  const options = optionsOf(source, column);
  if (!options) return column.unit && /^[\d.,]+(e-?\d+)?$/i.test(text) ? `${text} ${column.unit}` : text;
  const starting = options.filter(([, label]) => fold(label).startsWith(fold(text)));
  const chosen =
    options.find((option) => option.map(fold).includes(fold(text))) ??
    (starting.length === 1 ? starting[0] : undefined);
  if (chosen) return column.isFlag ? chosen[0] === 'yes' || null : chosen[0];
  if (!options.length) throw new Error(t('page-the-plan-has-no-scenarios'));
  throw new Error(
    t('page-choose-one-of-these-options', { options: options.map(([, label]) => label).join(', ') }),
  );
}

/** Why nothing can be typed in a cell, if that is so. */
export function obstacle(source: Source, line: Line, column: Column): string | undefined {
  if (!source.study.canEdit) return source.study.whyReadOnly;
  const { isList, wholeGroup } = column;
  const holder = wholeGroup && source.study.outline.nodes.get(slotOf(source, line, column)?.node ?? '');
  if (isList || (wholeGroup && get(holder, wholeGroup) === null))
    return t('page-column-is-entered-under-all-fields', { column: column.title });
  if (lostSource(source, line, column)) return t('page-what-this-cell-shared-is-deleted');
  if (!column.field) return t('page-column-is-worked-out', { column: column.title });
  const other = linkedMode(source, line, column);
  return (
    other &&
    t('page-this-cell-shows-the-linked-failure', {
      name: source.study.outline.trail(other),
    })
  );
}

export class Writer {
  constructor(
    readonly source: Source,
    readonly batch: Batch,
  ) {}

  /** `line` is a copy, which gains the nodes that are created. `seen` is the value when the typing began. */
  write(line: Line, column: Column, text: string, seen?: unknown): void {
    const { source, batch } = this;
    const value = parse(source, column, text);
    const isTaken = isInOtherColumn(source, line, column);
    if (value === null && (isTaken || !slotOf(source, line, column))) return;
    if (isTaken) this.add(line, 'action');
    if (!slotOf(source, line, column)) this.ensure(line, column.level);
    const slot = slotOf(source, line, column)!;
    const node = batch.outline.nodes.get(slot.node);
    batch.put(slot, value, isTaken ? undefined : seen);
    if (!node || value === null) return;
    if (column.id === 'severity') batch.set(node, 'harm', null);
    if (column.id === 'detection-action') batch.set(node, 'kind', 'detect');
    if (column.isNearest && column.field === 'reliability.rate')
      LAWS.slice(1).forEach((law) => batch.set(node, `reliability.${law}`, null));
  }

  /**
   * Adds a row below a line, and reads it as a sheet would be read: a cell that is blank, or the same as
   * the one above, continues it. Gives the new line and the first thing that was new in it.
   */
  append(above: Line, cells: [Column, string][]): [Line, Node | undefined] {
    const line = { ...above };
    const given = cells.filter(([column, text]) => column.field && text.trim());
    let [first, beside]: (Node | undefined)[] = [];
    for (const level of LEVELS) {
      const own = given.filter(([column]) => column.level === level);
      if (!own.length) continue;
      const isSaidBy = (node: Node | undefined) =>
        node &&
        own.every(
          ([column, text]) =>
            enteredText(this.source, { ...line, [level]: node }, column) ===
            show(this.source, column, parse(this.source, column, text)),
        );
      const known =
        level === 'cause' || level === 'action'
          ? undefined
          : (level === 'effect' ? childrenOf(line.mode, level) : [line[level]]).find(isSaidBy);
      line[level] = known ?? this.add(line, level, beside, beside === first);
      if (level === 'effect') beside = line.effect;
      if (known) continue;
      first ??= line[level];
      for (const [column, text] of own) this.write(line, column, text);
    }
    // What only repeats the line above still asks for a line.
    if (!first && given.length)
      first = this.add(
        line,
        given.some(([{ level }]) => level === 'mode' || level === 'effect') ? 'cause' : 'mode',
        beside,
      );
    return [line, first];
  }

  ensure(line: Line, level: Level): Node {
    if (line[level]) return line[level];
    const inner =
      level === 'item' ? (line.function ?? line.mode) : level === 'function' ? line.mode : undefined;
    if (!inner)
      return this.add(line, level, level === 'cause' && !line.number ? line.effect : undefined, true);
    // An item or a function is put around what had none.
    line[level] = this.batch.insert(inner.parent!, level, {}, inner);
    this.batch.move(inner, line[level]);
    return line[level];
  }

  /** Adds a node after the line's own of that level. A new cause may stand `beside` an effect. */
  add(line: Line, level: Level, beside?: Node, isOnlyItsOwn = false): Node {
    const { batch } = this;
    const { root } = batch.outline;
    const sibling = line[level]?.kind === level ? line[level] : undefined;
    const parent =
      sibling?.parent ??
      (level === 'item'
        ? root
        : level === 'function'
          ? (line.item ?? root)
          : level === 'mode'
            ? (line.function ?? line.item ?? root)
            : this.ensure(line, level === 'action' ? 'cause' : 'mode'));
    const tied = level === 'effect' ? this.causesOf(line) : [];
    const node = batch.insert(parent, level, {}, following(sibling));
    for (const cause of tied) batch.tie(cause, [...this.batch.outline.ties(cause), node.id]);
    if (level === 'cause') this.tie(node, sibling, beside, isOnlyItsOwn);
    const below = level === 'effect' ? [] : LEVELS.slice(LEVELS.indexOf(level) + 1);
    for (const lower of below) line[lower] = undefined;
    return (line[level] = node);
  }

  /** The causes whose ties are the same as those of the line's, if it has any. */
  private causesOf({ mode, cause, effect }: Line): Node[] {
    const tied = childrenOf(mode, 'cause').filter(
      (other) => this.batch.outline.ties(other).length && goesByTies(this.source.study, other),
    );
    return tied.filter((other) =>
      cause
        ? this.batch.outline.ties(other).join() === this.batch.outline.ties(cause).join()
        : effect && this.batch.outline.ties(other).includes(this.batch.outline.tieTo(effect)),
    );
  }

  /** Where a row takes its own severity, a cause that is written beside an effect leads to that one. */
  private tie(cause: Node, sibling: Node | undefined, beside: Node | undefined, isOnlyItsOwn: boolean): void {
    const { batch } = this;
    const mode = around(cause, 'mode')!;
    const all = batch.outline.outcomes(mode).map((outcome) => batch.outline.tieTo(outcome));
    const model = sibling ?? childrenOf(mode, 'cause').at(-2);
    batch.set(cause, 'severity-rule', get(model, 'severity-rule'));
    if (!beside || !model || all.length < 2 || !goesByTies(this.source.study, cause))
      return batch.tie(cause, goesByTies(this.source.study, cause) ? this.batch.outline.ties(sibling) : []);
    const own = batch.outline.tieTo(beside);
    for (const other of isOnlyItsOwn ? childrenOf(mode, 'cause') : []) {
      const rest = (this.batch.outline.ties(other).length ? this.batch.outline.ties(other) : all).filter(
        (id) => id !== own,
      );
      if (rest.length && goesByTies(this.source.study, other)) batch.tie(other, rest);
    }
    batch.tie(cause, [own]);
  }
}
