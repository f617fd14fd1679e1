// The text box over the cursor's cell, with its list of offers.

import { type ClipboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';

import { classes } from '../ui/parts';
import { useSignal } from '../ui/signal';
import { t } from '../words';
import { asHtml, asPlainText } from './clipboard';
import { clear, copy, paste } from './commands';
import type { Keys } from './keys';
import { useSheet } from './sheet';

/** Lays the editor over the cursor's cell, and keeps it and its offers within the window. */
function position(frame: HTMLElement, isOpen: boolean): void {
  const [grid, cell] = [
    frame.parentElement!.getBoundingClientRect(),
    document.getElementById('cursor')?.getBoundingClientRect(),
  ];
  if (!isOpen || !cell) return;
  const [input, help] = frame.children as unknown as [HTMLElement, HTMLElement | undefined];
  const width = Math.max(cell.width + 1, cell.width < 60 ? 84 : 220);
  const left = Math.max(grid.left, Math.min(cell.left - 1, grid.right - width));
  input.style.width = `${width}px`;
  input.style.height = '0';
  const height = Math.min(Math.max(input.scrollHeight + 4, Math.min(cell.height + 1, 90)), grid.height / 2);
  input.style.height = `${height}px`;
  const top = Math.max(
    grid.top + (frame.parentElement!.querySelector('thead')?.offsetHeight ?? 0),
    Math.min(cell.top - 1, grid.bottom - height),
  );
  Object.assign(frame.style, { left: `${left}px`, top: `${top}px` });
  if (!help) return;
  const [room, wide, tall] = [innerHeight - top - height - 6, help.offsetWidth, help.offsetHeight];
  const isBeside = tall > room && tall > top - 6;
  const x = !isBeside
    ? Math.min(0, innerWidth - left - wide - 6)
    : left + width + wide < innerWidth
      ? width + 2
      : -wide - 2;
  const y = isBeside ? innerHeight - top - tall - 6 : tall > room ? -tall - 2 : height + 2;
  Object.assign(help.style, { left: `${x}px`, top: `${y}px` });
}

export function CellEditor({ keys }: { keys: Keys }): ReactNode {
  const sheet = useSheet();
  const { editor } = sheet;
  useSignal(editor);
  const { opened, picked } = editor;
  const [frame, input] = [useRef<HTMLDivElement>(null), useRef<HTMLTextAreaElement>(null)];
  useLayoutEffect(() => {
    editor.attach(input.current);
    editor.focus();
    return () => editor.attach(null);
  }, [editor, input]);
  useLayoutEffect(() => {
    const [element, grid] = [frame.current!, frame.current!.parentElement!];
    const follow = () => position(element, !!opened);
    follow();
    element.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
    grid.addEventListener('scroll', follow);
    return () => grid.removeEventListener('scroll', follow);
  });
  useEffect(() => {
    // The text area is empty, and some browsers copy nothing from an empty one unless the document is asked.
    const onCopy = (event: globalThis.ClipboardEvent) => {
      if (editor.opened || document.activeElement !== input.current) return;
      event.preventDefault();
      const block = copy(sheet);
      event.clipboardData?.setData('text/plain', asPlainText(block));
      event.clipboardData?.setData('text/html', asHtml(block));
      sheet.say(t('page-rows-copied-count', { count: block.length }));
      if (event.type === 'cut') clear(sheet);
    };
    const listening = new AbortController();
    for (const type of ['copy', 'cut'] as const)
      document.addEventListener(type, onCopy, { signal: listening.signal });
    return () => listening.abort();
  }, [sheet, editor, input]);
  const onPaste = (event: ClipboardEvent) => {
    if (editor.opened) return;
    event.preventDefault();
    paste(sheet, event.clipboardData.getData('text/plain'), keys.isInserting);
  };
  const hasFigures = opened?.column.axis === 'occurrence' && opened.offers.some(({ bands }) => bands?.length);
  const hint = !opened?.offers.length
    ? ''
    : opened.workedOut
      ? t('page-this-figure-gives-the-rating-rating', { rating: opened.workedOut })
      : hasFigures
        ? t('page-or-type-a-frequency-such')
        : opened.column.axis && !opened.offers.some(({ note }) => note)
          ? t('page-this-scale-has-no-criteria')
          : opened.isFixed
            ? ''
            : t('page-chooses-and-enter-or-tab-takes');
  return (
    <div ref={frame} className={classes('editor', opened && 'open')}>
      <textarea
        ref={input}
        aria-label={`${t('page-cell')}: ${sheet.column.title}`}
        aria-controls={opened?.offers.length ? 'offers' : 'grid'}
        aria-activedescendant={
          opened
            ? picked < 0
              ? undefined
              : `offer-${picked}`
            : sheet.cursor.line >= sheet.viewport.start && sheet.cursor.line < sheet.viewport.end
              ? 'cursor'
              : undefined
        }
        aria-invalid={!!opened?.problem}
        spellCheck={!!opened && !opened.isFixed}
        onInput={({ currentTarget }) => editor.onInput(currentTarget.value)}
        onKeyDown={(event) => keys.press(event.nativeEvent) && event.preventDefault()}
        onPaste={onPaste}
        onBlur={() => document.hasFocus() && editor.commit(() => editor.endRun())}
      />
      {opened && (opened.problem || opened.offers.length > 0) && (
        <div className="help" onMouseDown={(event) => event.preventDefault()}>
          {opened.problem && (
            <p role="alert" className="problem">
              {opened.problem}
            </p>
          )}
          {opened.offers.length > 0 && (
            <ul
              id="offers"
              role="listbox"
              tabIndex={0}
              aria-label={opened.column.title}
              className={opened.column.axis ? 'steps' : undefined}
            >
              {opened.offers.map(({ text, note, bands }, at) => (
                <li
                  key={at}
                  id={`offer-${at}`}
                  role="option"
                  aria-selected={at === picked}
                  onClick={() => {
                    editor.take(text);
                    editor.commit();
                  }}
                >
                  <b>{text}</b> <span>{note}</span>{' '}
                  {bands?.map((band) => (
                    <small key={band}>{band}</small>
                  ))}
                </li>
              ))}
            </ul>
          )}
          {hint && <p className={opened.workedOut ? 'calm' : 'muted'}>{hint}</p>}
        </div>
      )}
    </div>
  );
}
