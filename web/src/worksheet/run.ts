// A row that is typed cell by cell. Its first cell may have made it a further cause of the mode above, and
// a later one may show that it has a mode of its own. Then it is made again, and the row above stays as it is.

import { type Edit, type Node, subjectOf } from '../study/outline';
import { slotOf } from './cells';
import type { Column } from './columns';
import type { Line } from './lines';
import type { Writer } from './write';

export interface Run {
  above: Line;
  cells: [Column, string][];
  /** The ids of the nodes that it has added. */
  made: string[];
}

/** Gives the line that was written, what was new first if that is not the cell's own, and the run that goes on. */
export function enter(
  writer: Writer,
  given: Run | undefined,
  line: Line,
  column: Column,
  text: string,
  isTypedOver: boolean,
  seen: unknown,
  last: Line | undefined,
): [Line, Node | undefined, Run | undefined] {
  const { batch, source } = writer;
  const run = line.isBlank ? { above: last ?? { number: 0, group: 0 }, cells: [], made: [] } : given;
  const cells = [
    ...(run?.cells ?? []).filter(([{ id }]) => id !== column.id),
    [column, text] as [Column, string],
  ];
  const holder = slotOf(source, line, column)?.node;
  const isAnew =
    run && (line.isBlank || (holder && !run.made.includes(holder) && isTypedOver && text.trim()));
  if (!isAnew) {
    writer.write(line, column, text, seen);
    return [line, undefined, run && { ...run, cells, made: [...run.made, ...batch.added] }];
  }
  for (const id of run.made) {
    const node = batch.outline.nodes.get(id);
    if (node) batch.remove(node);
  }
  const [written, first] = writer.append(run.above, cells);
  return [written, first, first && { above: run.above, cells, made: batch.added }];
}

/** Once someone else has worked in the row, making it again would drop what they entered. */
export function isDisturbed(run: Run | undefined, edits: Edit[]): boolean {
  return (
    !!run &&
    edits.some(
      (edit) => run.made.includes(subjectOf(edit)) || ('to' in edit && run.made.includes(edit.to.parent)),
    )
  );
}
