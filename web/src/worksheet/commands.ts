// What can be done to the worksheet, each with its keys. The menus and the help are made from this list.

import { following } from '../study/batch';
import { type Edit, type Node, childrenOf, subjectOf, walk } from '../study/outline';
import { type MessageId, t } from '../words';
import { KINDS, term } from '../words/terms';
import { enteredText, textOf } from './cells';
import { readBlock } from './clipboard';
import type { Level } from './contents';
import { fill } from './fill';
import { extent, isSameCell } from './lines';
import { columnOf, marksOn } from './marks';
import type { Sheet } from './sheet';
import { Writer, obstacle } from './write';

export interface Command {
  label: MessageId;
  /** Letters go by their place on the keyboard, and so work in any layout. */
  keys: string[];
  run: (sheet: Sheet) => void;
}

function add(sheet: Sheet, level: Level): void {
  const line = sheet.line.isBlank ? (sheet.lines.at(-2) ?? sheet.line) : sheet.line;
  let node: Node | undefined;
  const isDone = sheet.change((batch) => {
    const writer = new Writer(sheet, batch);
    node =
      level === 'cause' && !line.cause ? writer.ensure({ ...line }, level) : writer.add({ ...line }, level);
  });
  if (isDone && node) sheet.reveal(node);
}

function remove(sheet: Sheet): void {
  const { top, bottom, left } = sheet.selection;
  const { level } = sheet.columns[left]!;
  const nodes = new Set(sheet.lines.slice(top, bottom + 1).flatMap((line) => line[level] ?? []));
  if (!nodes.size) return sheet.say(t('page-there-is-nothing-to-delete'));
  const [first] = nodes;
  const what =
    nodes.size > 1
      ? `${term(KINDS, level)} × ${nodes.size}`
      : `${term(KINDS, level)} “${sheet.study.outline.name(first).slice(0, 60)}”`;
  const rows = [...nodes].flatMap((node) => walk(node)).filter(({ kind }) => kind === 'cause').length;
  if (!sheet.change((batch) => nodes.forEach((node) => batch.remove(node)))) return;
  sheet.select({ line: Math.min(top, sheet.lines.length - 2), column: left });
  sheet.say(t('page-deleted-what', { what, rows }));
}

/** Among its like, and from the end of those on to the next item, function or mode. */
function move(sheet: Sheet, step: 1 | -1): void {
  const { level } = sheet.column;
  const node = sheet.line[level];
  if (node?.kind !== level) return;
  if (sheet.view.isSorted) return sheet.say(t('page-rows-cannot-be-moved-while-they'), true);
  const siblings = childrenOf(node.parent, level);
  const other = siblings[siblings.indexOf(node) + step];
  const [first, last] = extent(
    sheet.lines,
    sheet.cursor.line,
    level === 'mode' ? 'mode' : level === 'function' ? 'function' : level === 'action' ? 'cause' : 'mode',
  );
  const next = sheet.lines[step < 0 ? first - 1 : last + 1];
  const parent = {
    item: undefined,
    function: next?.item,
    mode: next?.function ?? next?.item,
    effect: next?.mode,
    cause: next?.mode,
    action: next?.cause,
  }[level];
  sheet.change((batch) => {
    if (other) batch.move(node, node.parent!, step < 0 ? other : following(other));
    else if (parent) batch.move(node, parent, step < 0 ? undefined : parent.children[0]);
    return node;
  });
}

function turnBack(sheet: Sheet, isRedo: boolean): void {
  const edits = sheet.study.turnBack(isRedo);
  const isOwn = (edit: Edit) => edit.op !== 'set' || !edit.field.startsWith('stated-');
  const edit = edits.findLast(isOwn) ?? edits[0];
  const node = edit && sheet.study.outline.nodes.get(subjectOf(edit));
  if (node?.parent)
    sheet.reveal(
      node,
      sheet.columns.find(
        ({ level, field }) => edit?.op === 'set' && level === node.kind && field === edit.field,
      )?.id,
    );
  if (!edit) sheet.say(t(isRedo ? 'page-there-is-nothing-to-redo' : 'page-there-is-nothing-to-undo'));
}

const unchanged = (reason: string): string => `${t('page-nothing-was-changed')} ${reason}`;

function selected<T>(sheet: Sheet, cell: (line: number, column: number) => T): T[][] {
  const { top, bottom, left, right } = sheet.selection;
  const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, at) => from + at);
  return range(top, Math.min(bottom, Math.max(top, sheet.lines.length - 2))).map((line) =>
    range(left, right).map((column) => cell(line, column)),
  );
}

/** A cell that spans lines has its text in the first, as a merged one has in Excel. */
export function copy(sheet: Sheet): string[][] {
  const { lines, columns, selection } = sheet;
  return selected(sheet, (line, at) =>
    line > selection.top && isSameCell(lines[line - 1], lines[line], columns[at]!.span)
      ? ''
      : textOf(sheet, lines[line]!, columns[at]!),
  );
}

export function clear(sheet: Sheet): void {
  const { line, column, selection } = sheet;
  const reason = sheet.cursor === sheet.corner && obstacle(sheet, line, column);
  if (reason) return sheet.say(reason, true);
  sheet.change(
    (batch) =>
      void fill(
        sheet,
        batch,
        selection.top,
        selection.left,
        selected(sheet, () => ''),
      ),
  );
}

export function paste(sheet: Sheet, text: string, isInserted: boolean): void {
  if (!text) return sheet.say(t('page-the-clipboard-holds-no-text'), true);
  const { top, left } = sheet.selection;
  const given = readBlock(text);
  const block =
    given.length === 1 && given[0]!.length === 1 && !isInserted
      ? selected(sheet, () => given[0]![0]!)
      : given;
  const width = block.reduce((most, row) => Math.max(most, row.length), 0);
  const columns = sheet.columns.slice(left, left + width);
  if (!columns.some(({ field }) => field))
    return sheet.say(unchanged(obstacle(sheet, sheet.line, sheet.column) ?? ''), true);
  const isAdded = isInserted || sheet.lines[top]!.isBlank;
  if (
    !sheet.change((batch) => {
      const first = fill(sheet, batch, top, left, block, isInserted);
      return isAdded ? first : undefined;
    }, unchanged)
  )
    return;
  const skipped = columns
    .filter(({ field }) => !field)
    .map(({ title }) => title)
    .join(', ');
  sheet.say(
    `${t('page-rows-pasted-count', { count: block.length })} ${skipped && t('page-worked-out-anew-not-pasted-columns', { columns: skipped })}`,
  );
}

function fillDown(sheet: Sheet): void {
  const { top, bottom, left } = sheet.selection;
  const source = sheet.lines[top === bottom ? extent(sheet.lines, top, sheet.column.span)[0] - 1 : top];
  if (source)
    sheet.change(
      (batch) =>
        fill(
          sheet,
          batch,
          top,
          left,
          selected(sheet, (_, at) => enteredText(sheet, source, sheet.columns[at]!)),
        ),
      unchanged,
    );
}

function nextFinding(sheet: Sheet, step: 1 | -1): void {
  const { lines, columns, cursor, study } = sheet;
  for (let count = 0; count <= lines.length; count++) {
    const line = (cursor.line + step * count + lines.length) % lines.length;
    const places = marksOn(study, [lines[line]!])
      .map((mark) => columnOf(columns, mark) ?? columns[0]!)
      .filter(({ span }) => !isSameCell(lines[line - 1], lines[line], span))
      .map((column) => columns.indexOf(column))
      .filter((column) => count > 0 || (column - cursor.column) * step > 0);
    if (places.length)
      return sheet.select({ line, column: step > 0 ? Math.min(...places) : Math.max(...places) });
  }
  sheet.say(t('page-these-rows-have-no-findings'));
}

export const ADDING: Command[] = [
  { label: 'page-add-a-cause', keys: ['Alt+C'], run: (sheet) => add(sheet, 'cause') },
  { label: 'page-add-an-effect', keys: ['Alt+E'], run: (sheet) => add(sheet, 'effect') },
  { label: 'page-add-a-failure-mode', keys: ['Alt+M'], run: (sheet) => add(sheet, 'mode') },
  { label: 'page-add-an-action', keys: ['Alt+A'], run: (sheet) => add(sheet, 'action') },
  { label: 'page-add-a-function', keys: ['Alt+F'], run: (sheet) => add(sheet, 'function') },
  { label: 'page-add-an-item', keys: ['Alt+I'], run: (sheet) => add(sheet, 'item') },
];

export const UNDO: Command = { label: 'page-undo', keys: ['Ctrl+Z'], run: (sheet) => turnBack(sheet, false) };
export const REDO: Command = {
  label: 'page-redo',
  keys: ['Ctrl+Y', 'Ctrl+Shift+Z'],
  run: (sheet) => turnBack(sheet, true),
};

export const EDITING: Command[] = [
  {
    label: 'page-add-another-like-the-one-under',
    keys: ['Ctrl+Enter'],
    run: (sheet) => add(sheet, sheet.column.level),
  },
  { label: 'page-move-it-up', keys: ['Alt+↑'], run: (sheet) => move(sheet, -1) },
  { label: 'page-move-it-down', keys: ['Alt+↓'], run: (sheet) => move(sheet, 1) },
  { label: 'page-delete-it-with-all', keys: ['Ctrl+Delete', 'Ctrl+-'], run: remove },
  { label: 'page-clear-the-cells', keys: ['Delete', 'Backspace'], run: clear },
  { label: 'page-fill-down', keys: ['Ctrl+D'], run: fillDown },
];

export const LOOKING: Command[] = [
  {
    label: 'page-comments-history-and-details',
    keys: ['F4'],
    run: (sheet) => sheet.set({ panel: sheet.panel === 'row' ? undefined : 'row' }),
  },
  { label: 'page-next-finding', keys: ['F8'], run: (sheet) => nextFinding(sheet, 1) },
  { label: 'page-previous-finding', keys: ['Shift+F8'], run: (sheet) => nextFinding(sheet, -1) },
  { label: 'page-keys', keys: ['F1'], run: (sheet) => sheet.set({ asking: 'keys' }) },
];

export const COMMANDS = [...ADDING, ...EDITING, UNDO, REDO, ...LOOKING];
