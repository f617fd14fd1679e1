// Sorting and filtering. As in a spreadsheet they are done once, so that a row stays put while it is edited.

import { mayBeOpen, stateOf } from '../study/actions';
import { PRIORITIES, valueOf } from '../study/method';
import { isRanked, sizeOf } from '../study/results';
import { type Row, deepest } from '../study/rows';
import { collator, fold } from '../words';
import { dateIn } from '../words/dates';
import type { Terms } from '../words/terms';
import { type Source, ratingsOf, scoresOf, textOf } from './cells';
import type { Column } from './columns';
import { LEVELS } from './contents';
import { type Line, linesOf } from './lines';
import { marksOn } from './marks';

export const QUICK_FILTERS: Terms = {
  '': 'page-all-rows',
  action: 'page-need-action',
  findings: 'page-with-findings',
  unrated: 'page-not-rated',
  open: 'page-with-open-actions',
  comments: 'page-with-comments',
};

export interface Wish {
  sort?: { column: string; isDescending: boolean };
  search?: string;
  quick?: string;
  /** By column. */
  filters?: Record<string, string>;
  /** The rows that a chart has led to. */
  only?: { label: string; ids: Set<string> };
}

const ALL_LEVELS = new Set(LEVELS);

function numberIn(text: string): number {
  return text ? Number(text.replace(',', '.')) : NaN;
}

/** `>100`, `<=3` or `=8` compares numbers. Anything else is looked for in the text. */
function matcher(filter: string, { axis, isScore }: Column): (text: string) => boolean {
  const [, sign = '', figure = ''] = /^(>=|<=|[<>=≥≤]?)\s*(-?[\d.,]+(?:e-?\d+)?)$/.exec(filter.trim()) ?? [];
  const limit = numberIn(figure);
  if (Number.isNaN(limit) || !(sign || axis || isScore)) return (text) => fold(text).includes(fold(filter));
  return (text) => {
    const number = numberIn(text);
    return number === limit
      ? !/^[<>]$/.test(sign)
      : number > limit
        ? /[>≥]/.test(sign)
        : number < limit && /[<≤]/.test(sign);
  };
}

function sortKey(source: Source, line: Line, column: Column): number | string {
  const [{ method }, ratings, text] = [
    source.study,
    ratingsOf(source, line, column),
    textOf(source, line, column),
  ];
  if (!text) return '';
  if (column.axis) return valueOf(method.scales[column.axis], text) ?? text;
  if (column.isScore && column.id.endsWith('priority')) return PRIORITIES.indexOf(text);
  if (column.id.endsWith('score')) return sizeOf(ratings);
  if (column.id === 'due') return stateOf(source.study, line.action)?.date ?? dateIn(text) ?? text;
  return Number.isNaN(numberIn(text)) ? (dateIn(text) ?? text) : numberIn(text);
}

function compare(one: number | string, other: number | string): number {
  return typeof one === 'number' && typeof other === 'number'
    ? one - other
    : collator.compare(String(one), String(other));
}

export class View {
  private readonly hidden = new Set<string>();
  private readonly positions = new Map<string, number>();

  constructor(
    source: Source,
    columns: Column[],
    readonly wish: Wish,
  ) {
    const { study } = source;
    const { sort, search = '', quick, filters = {}, only } = wish;
    const linesIn = (row: Row) => linesOf(study, [row], ALL_LEVELS);
    const words = fold(search).split(/\s+/).filter(Boolean);
    const tests = columns.flatMap((column) =>
      filters[column.id] ? [{ column, test: matcher(filters[column.id]!, column) }] : [],
    );
    const commented = new Set(
      study.comments.filter((comment) => !comment.is_resolved).map(({ node }) => node),
    );
    const passes = (row: Row): boolean => {
      if (only && !only.ids.has(deepest(row)!.id)) return false;
      const lines = linesIn(row);
      const scores = scoresOf(source, lines[0]!);
      if (quick === 'action' && !scores?.needs_action) return false;
      if (quick === 'findings' && !marksOn(study, lines).length) return false;
      if (quick === 'unrated' && isRanked(scores)) return false;
      if (quick === 'open' && !row.cause?.children.some((action) => mayBeOpen(study, action))) return false;
      if (
        quick === 'comments' &&
        ![row.cause, row.mode, row.function, row.item].some((node) => node && commented.has(node.id))
      )
        return false;
      if (!tests.every(({ column, test }) => lines.some((line) => test(textOf(source, line, column)))))
        return false;
      const all = words.length
        ? fold(lines.flatMap((line) => columns.map((column) => textOf(source, line, column))).join('\n'))
        : '';
      return words.every((word) => all.includes(word));
    };
    if (only || quick || words.length || tests.length)
      for (const row of study.rows) if (!passes(row)) this.hidden.add(deepest(row)!.id);

    const column = columns.find(({ id }) => id === sort?.column);
    if (!sort || (!column && sort.column !== 'rank')) return;
    const keyOf = (row: Row) => {
      if (!column || column.id === 'rank') return study.ranks.get(deepest(row)!.id) ?? '';
      const keys = linesIn(row)
        .map((line) => sortKey(source, line, column))
        .filter((key) => key !== '');
      return keys.sort(compare).at(sort.isDescending || column.level === 'effect' ? -1 : 0) ?? '';
    };
    const keyed = study.rows.map((row) => ({ id: deepest(row)!.id, key: keyOf(row) }));
    keyed.sort(
      (one, other) =>
        Number(one.key === '') - Number(other.key === '') ||
        compare(one.key, other.key) * (sort.isDescending ? -1 : 1),
    );
    keyed.forEach(({ id }, at) => this.positions.set(id, at));
  }

  get isSorted(): boolean {
    return this.positions.size > 0;
  }

  /** A row that is new since then is shown, after the one before it. */
  arrange(rows: Row[]): Row[] {
    const isShown = (row: Row) => !this.hidden.has(deepest(row)!.id);
    if (!this.isSorted) return this.hidden.size ? rows.filter(isShown) : rows;
    let position = -1;
    const placed = rows.map((row) => {
      position = this.positions.get(deepest(row)!.id) ?? this.positions.get(row.mode?.id ?? '') ?? position;
      return { row, position };
    });
    return placed
      .filter(({ row }) => isShown(row))
      .sort((one, other) => one.position - other.position)
      .map(({ row }) => row);
  }
}
