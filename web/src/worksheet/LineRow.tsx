// One line of the worksheet, with the cells that begin in it.

import { type CSSProperties, type ReactNode, memo } from 'react';

import { keyOf } from '../study/batch';
import { hueOf } from '../study/presence';
import { deepest } from '../study/rows';
import { classes } from '../ui/parts';
import { t } from '../words';
import { captionOf, scoresOf, slotOf, textOf, toneOf } from './cells';
import type { Column } from './columns';
import { LEVELS } from './contents';
import { isSameCell } from './lines';
import { columnOf, levelOf, marksOn } from './marks';
import type { Sheet } from './sheet';

interface Props {
  sheet: Sheet;
  index: number;
  spans: string;
  /** Not read: the sheet changes in place, and these tell `memo` so. */
  revision: number;
  moves: number;
}

export const LineRow = memo(function LineRow({ sheet, index, spans }: Props): ReactNode {
  const { study, lines, columns, cursor, selection } = sheet;
  const line = lines[index]!;
  const counts = spans.split(',').map(Number);
  const marks = new Map(
    [...new Set(counts)].map((count) => [
      count,
      marksOn(study, lines.slice(index, index + count)).map((mark) => ({
        ...mark,
        column: columnOf(columns, mark),
      })),
    ]),
  );
  const marksIn = (count: number, column: Column | undefined) =>
    marks.get(count)!.filter((mark) => mark.column === column);
  const covers = (count: number, from: number, to: number) => index <= to && index + count > from;

  const cell = (column: Column, at: number) => {
    const count = counts[LEVELS.indexOf(column.span)]!;
    if (!count) return undefined;
    const own = marksIn(count, column);
    const slot = study.queue.refused.length ? slotOf(sheet, line, column) : undefined;
    const refused = slot && study.refusalOf(keyOf(slot));
    const isActive = at === cursor.column && covers(count, cursor.line, cursor.line);
    const isSelected =
      at >= selection.left && at <= selection.right && covers(count, selection.top, selection.bottom);
    const visitor = study.presence.others.find(
      ({ node, field }) =>
        field === column.id && (node ?? undefined) === (line[column.level] ?? deepest(line))?.id,
    );
    const isListed = column.span === 'effect' && lines[index + count]?.group === line.group;
    return (
      <Cell
        key={column.id}
        at={at}
        count={count}
        left={column.left}
        text={
          refused && refused.refusal?.code !== 'conflict' ? refused.typed!.text : textOf(sheet, line, column)
        }
        caption={captionOf(sheet, line, column)}
        title={own.map(({ finding }) => finding.message).join('\n')}
        look={classes(
          toneOf(sheet, line, column),
          levelOf(own),
          (column.short || column.isScore) && column.id !== 'why' && 'centred',
          !column.field && 'computed',
          refused && 'refused',
          isListed && 'listed',
          !isSameCell(lines[index + count - 1], lines[index + count], 'mode') && 'ending',
        )}
        isActive={isActive}
        isSelected={isSelected}
        visitor={visitor?.user_name}
        hue={visitor && hueOf(visitor)}
      />
    );
  };

  const count = counts[LEVELS.indexOf('cause')]!;
  const row = deepest(line);
  const comments =
    line.number || !line.mode
      ? study.comments.filter(({ node, is_resolved }) => node === row?.id && !is_resolved).length
      : 0;
  const scores = scoresOf(sheet, line);
  return (
    <tr aria-rowindex={index + 2} className={line.isBlank ? 'blank' : undefined}>
      {count > 0 && (
        <th
          scope="row"
          rowSpan={count}
          data-column={-1}
          title={scores?.needs_action ? `${t('page-needs-action')}: ${scores.why}` : undefined}
          className={classes(
            scores?.needs_action && 'needs',
            levelOf(marksIn(count, undefined)),
            covers(count, selection.top, selection.bottom) && 'here',
          )}
        >
          {line.isBlank ? '+' : line.number || ''}
          {comments > 0 && (
            <span className="comments" title={t('page-comments')}>
              {comments}
            </span>
          )}
        </th>
      )}
      {columns.map(cell)}
    </tr>
  );
});

interface CellProps {
  at: number;
  count: number;
  left: number | undefined;
  text: string;
  caption: string;
  title: string;
  look: string;
  isActive: boolean;
  isSelected: boolean;
  visitor: string | undefined;
  hue: number | undefined;
}

/** More than a cell has room for. The editor has all of it. */
const LONGEST = 1200;

const Cell = memo(function Cell({
  at,
  count,
  left,
  text,
  caption,
  title,
  look,
  isActive,
  isSelected,
  visitor,
  hue,
}: CellProps): ReactNode {
  return (
    <td
      id={isActive ? 'cursor' : undefined}
      data-column={at}
      rowSpan={count}
      title={title || undefined}
      aria-colindex={at + 2}
      aria-selected={isSelected}
      className={classes(look, left !== undefined && 'frozen', visitor && 'visited')}
      style={{ left, '--hue': hue } as CSSProperties}
    >
      {(text || caption) && (
        <div className={count > 2 ? 'text long' : 'text'}>
          {caption && <small>{caption}</small>}
          {text.slice(0, LONGEST)}
        </div>
      )}
      {visitor && <span className="visitor">{visitor}</span>}
    </td>
  );
});
