// The table of the worksheet. It draws only the lines that are in view.

import { type MouseEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';

import { deepest } from '../study/rows';
import { type Point, Popup } from '../ui/Menu';
import { useSignal } from '../ui/signal';
import { t } from '../words';
import { CellEditor } from './CellEditor';
import { Header } from './Header';
import { LineRow } from './LineRow';
import { CommandButtons } from './Toolbar';
import { GUTTER } from './columns';
import { ADDING, EDITING, LOOKING } from './commands';
import { LEVELS } from './contents';
import { Keys } from './keys';
import { extent, isSameCell } from './lines';
import { type Place, type Sheet, useSheet } from './sheet';

/** For each line in the window, how many lines the cell of each level spans from it: 0 if it began above. */
function spansOf({ lines, viewport: { start, end } }: Sheet): number[][] {
  const runs = LEVELS.map(() => 0);
  const spans = [];
  for (let at = end - 1; at >= start; at--) {
    spans[at - start] = LEVELS.map((level, index) => {
      const run = (runs[index]! += 1);
      if (at > start && isSameCell(lines[at - 1], lines[at], level)) return 0;
      runs[index] = 0;
      return run;
    });
  }
  return spans;
}

/** A move of the cursor draws only the rows that it touches, and a new row leaves the others' cells as they are. */
function rowsOf(sheet: Sheet): ReactNode {
  const { lines, viewport, selection, revision, moves } = sheet;
  const keys = new Set<string>();
  return spansOf(sheet).map((spans, at) => {
    const index = viewport.start + at;
    const line = lines[index]!;
    let key = line.action?.id ?? deepest(line)?.id ?? '';
    while (keys.has(key)) key += '+';
    keys.add(key);
    const isTouched = index <= selection.bottom && index + Math.max(...spans) > selection.top;
    return (
      <LineRow
        key={key}
        sheet={sheet}
        index={index}
        spans={spans.join()}
        revision={revision - moves}
        moves={isTouched ? moves : -1}
      />
    );
  });
}

/** The column is -1 on the number of a row. */
function placeOf(sheet: Sheet, { target, clientY }: MouseEvent): Place | undefined {
  const cell = (target as Element).closest<HTMLElement>('[data-column]');
  return cell ? { line: sheet.viewport.lineUnder(clientY), column: Number(cell.dataset.column) } : undefined;
}

export function Grid(): ReactNode {
  const sheet = useSheet();
  const { viewport, columns, lines, editor } = sheet;
  useSignal(viewport);
  const [keys] = useState(() => new Keys(sheet));
  const [menu, setMenu] = useState<Point>();
  const scroller = useRef<HTMLDivElement>(null);
  const body = useRef<HTMLTableSectionElement>(null);
  const isDragging = useRef(false);
  useLayoutEffect(() => {
    viewport.attach(scroller.current);
    return () => viewport.attach(null);
  }, [viewport, scroller]);
  useLayoutEffect(() => viewport.measure(body.current!.rows));
  useEffect(() => {
    const observer = new ResizeObserver(() => viewport.onScroll());
    observer.observe(scroller.current!);
    return () => observer.disconnect();
  }, [viewport, scroller]);

  const onMouseDown = (event: MouseEvent) => {
    const place = placeOf(sheet, event);
    if (!place) return;
    event.preventDefault();
    editor.focus();
    editor.goOn();
    keys.forgetRun();
    const { top, bottom, left, right } = sheet.selection;
    if (
      event.button === 2 &&
      place.line >= top &&
      place.line <= bottom &&
      place.column >= left &&
      place.column <= right
    )
      return;
    const { shiftKey } = event;
    editor.commit(() => {
      const [first] = extent(sheet.lines, place.line, sheet.columns[place.column]?.span ?? 'cause');
      const line = first >= viewport.top && !shiftKey ? first : place.line;
      if (place.column >= 0) return sheet.select({ line, column: place.column }, shiftKey, false);
      if (!shiftKey)
        sheet.select(
          { line, column: sheet.columns.findIndex(({ level }) => level === 'cause') },
          false,
          false,
        );
      sheet.select({ line: place.line, column: Infinity }, true, false);
    });
    isDragging.current = event.button === 0;
  };
  const onMouseOver = (event: MouseEvent) => {
    isDragging.current &&= event.buttons === 1;
    const place = isDragging.current && !editor.opened ? placeOf(sheet, event) : undefined;
    if (place)
      sheet.select({ ...place, column: place.column < 0 ? sheet.corner.column : place.column }, true, false);
  };
  const onContextMenu = (event: MouseEvent) => {
    event.preventDefault();
    setMenu({ x: event.clientX, y: event.clientY });
  };
  const spacer = (height: number) => (
    <tbody aria-hidden>
      <tr>
        <td className="spacer" colSpan={columns.length + 1} style={{ height }} />
      </tr>
    </tbody>
  );
  return (
    <div ref={scroller} className="grid" onScroll={viewport.onScroll}>
      <table
        id="grid"
        role="grid"
        aria-label={t('item-kind-worksheet')}
        aria-rowcount={lines.length + 1}
        aria-multiselectable
        aria-readonly={!sheet.study.canEdit}
        style={{ width: columns.reduce((sum, { width }) => sum + width, GUTTER) }}
      >
        <Header sheet={sheet} columns={columns} wish={sheet.view.wish} />
        {spacer(viewport.above)}
        <tbody
          ref={body}
          onMouseDown={onMouseDown}
          onMouseOver={onMouseOver}
          onDoubleClick={() => editor.opened || editor.open()}
          onContextMenu={onContextMenu}
        >
          {rowsOf(sheet)}
        </tbody>
        {spacer(viewport.below)}
      </table>
      {lines.length === 1 && (
        <p className="empty">
          {t(
            sheet.study.rows.length
              ? 'page-no-row-matches'
              : sheet.study.canEdit
                ? 'page-type-the-first-item-and-go'
                : 'page-the-study-has-no-rows-yet',
          )}
        </p>
      )}
      <CellEditor keys={keys} />
      {menu && (
        <Popup at={menu} onClose={() => setMenu(undefined)}>
          <CommandButtons
            commands={[...(sheet.study.canEdit ? [...ADDING, ...EDITING.slice(1)] : []), LOOKING[0]!]}
          />
        </Popup>
      )}
    </div>
  );
}
