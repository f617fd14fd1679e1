// Writes a block of texts over the worksheet, whole or not at all.

import { messageOf } from '../api/client';
import { type Batch, keyOf } from '../study/batch';
import type { Node } from '../study/outline';
import { t } from '../words';
import { slotOf, textOf } from './cells';
import type { Column } from './columns';
import { LEVELS } from './contents';
import { type Line, isSameCell } from './lines';
import type { Sheet } from './sheet';
import { Writer, obstacle, parse } from './write';

/** Rows that go past the last line are added, and with `isInserted` all are. Gives the first new node. */
export function fill(
  sheet: Sheet,
  batch: Batch,
  top: number,
  left: number,
  block: string[][],
  isInserted = false,
): Node | undefined {
  const { lines } = sheet;
  const width = block.reduce((most, row) => Math.max(most, row.findLastIndex((text) => text.trim()) + 1), 0);
  if (left + width > sheet.columns.length) {
    throw new Error(t('page-it-has-width-columns-and-only', { width, room: sheet.columns.length - left }));
  }
  const writer = new Writer(sheet, batch);
  const written = new Map<string, string>();
  const overwrite = (line: Line, column: Column, text: string, isContinued: boolean) => {
    const slot = slotOf(sheet, line, column);
    const earlier = slot && written.get(keyOf(slot));
    const isBlank = !text.trim();
    if (isBlank && (isContinued || earlier !== undefined || !slot)) return;
    if (earlier && earlier !== text.trim() && !column.id.endsWith('tion-action')) {
      throw new Error(t('page-this-cell-is-shared'));
    }
    // What was copied from here may come back, with the cells that are only shown.
    if (text.trim() !== textOf(sheet, line, column)) {
      const reason = obstacle(sheet, line, column);
      if (reason) throw new Error(reason);
      writer.write(line, column, text);
    }
    const filled = slotOf(sheet, line, column);
    if (filled && !isBlank) written.set(keyOf(filled), text.trim());
  };

  const last = lines.length - 1;
  let above: Line = { ...(lines[isInserted && top < last ? top : top - 1] ?? { number: 0, group: 0 }) };
  let first: Node | undefined;
  block.forEach((row, offset) => {
    const cells = row.flatMap((text, at): [Column, string][] =>
      sheet.columns[left + at]?.field ? [[sheet.columns[left + at]!, text]] : [],
    );
    const each = (run: (column: Column, text: string) => void) => {
      for (const [column, text] of cells) {
        try {
          run(column, text);
        } catch (error) {
          throw new Error(
            t('page-row-row-column-column-reason', {
              row: offset + 1,
              column: column.title,
              reason: messageOf(error),
            }),
            { cause: error },
          );
        }
      }
    };
    const at = top + offset;
    if (isInserted || at >= last) {
      each((column, text) => parse(sheet, column, text));
      const [line, made] = writer.append(above, cells);
      [above, first] = [line, first ?? made];
      return;
    }
    const line = { ...lines[at]! };
    const continues = (level: Column['span']) => offset > 0 && isSameCell(lines[at - 1], lines[at], level);
    for (const level of LEVELS) if (continues(level)) line[level] = above[level];
    each((column, text) => overwrite(line, column, text, continues(column.span)));
    above = line;
  });
  return first;
}
