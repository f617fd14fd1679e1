// The keyboard of the worksheet, which follows Excel's.

import { COMMANDS } from './commands';
import type { Sheet } from './sheet';

const ARROWS: Record<string, [down: number, right: number]> = {
  '↑': [-1, 0],
  '↓': [1, 0],
  '←': [0, -1],
  '→': [0, 1],
};
const NAMES: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };

export function chordOf(event: KeyboardEvent): string {
  // With a Cyrillic layout, or Option on a Mac, the key's place has to stand for its letter.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : /^Key(.)$/.exec(event.code)?.[1];
  const held = [(event.ctrlKey || event.metaKey) && 'Ctrl', event.altKey && 'Alt', event.shiftKey && 'Shift'];
  return [...held, letter ?? NAMES[event.key] ?? event.key].filter(Boolean).join('+');
}

export class Keys {
  /** Whether the paste that follows adds rows. */
  isInserting = false;
  /** Where a run of Tabs began, which is where Enter goes back to. */
  private home: number | undefined;

  constructor(private readonly sheet: Sheet) {}

  /** Says whether the key was used. */
  press(event: KeyboardEvent): boolean {
    if (event.isComposing || ['Shift', 'Control', 'Alt', 'Meta'].includes(event.key)) return false;
    const { editor } = this.sheet;
    const chord = chordOf(event);
    editor.goOn();
    this.isInserting = chord === 'Ctrl+Shift+V';
    const action = (editor.opened && this.inEditor(chord)) ?? this.inGrid(chord);
    if (action) action();
    return !!action;
  }

  forgetRun(): void {
    this.home = undefined;
  }

  /** `false` leaves the key to the text area. */
  private inEditor(chord: string): (() => void) | false {
    const { editor } = this.sheet;
    const { isQuick, isFixed, offers } = editor.opened!;
    if (chord === 'Escape') return () => editor.cancel();
    if (chord === 'Alt+Enter') return () => editor.breakLine();
    const isPicking = offers.length > 0 && (isFixed ? !isQuick : chord === '↓' || editor.picked >= 0);
    if (isPicking && (chord === '↓' || chord === '↑')) return () => editor.pick(ARROWS[chord]![0]);
    const leaves =
      /^(Shift\+)?(Tab|Enter|F\d)$|^Alt\+[A-Z↑↓]$|^Ctrl\+(Enter|F)$|^Page/.test(chord) ||
      (isQuick && chord in ARROWS);
    const then = leaves && chord !== 'F2' && this.inGrid(chord);
    return !!then && (() => editor.commit(then));
  }

  private inGrid(chord: string): (() => void) | undefined {
    const { sheet } = this;
    const command = COMMANDS.find(({ keys }) => keys.includes(chord));
    if (command)
      return () => {
        sheet.editor.endRun();
        this.forgetRun();
        command.run(sheet);
      };
    switch (chord) {
      case 'F2':
        return () => sheet.editor.open();
      case 'Tab':
        return () => this.tab(1);
      case 'Shift+Tab':
        return sheet.cursor.line + sheet.cursor.column > 0 || sheet.editor.opened
          ? () => this.tab(-1)
          : undefined;
      case 'Enter':
        return () => this.enter();
      case 'Shift+Enter':
        return () => sheet.step(-1, 0);
      case 'Escape':
        return () => sheet.select(sheet.cursor);
      case 'Ctrl+F':
        return () => document.querySelector<HTMLInputElement>('.tools input[type=search]')?.select();
      case 'F6':
        return () =>
          ['.refusal button', '.inspector button', '.tools select']
            .map((part) => document.querySelector<HTMLElement>(part))
            .find(Boolean)
            ?.focus();
      case 'Ctrl+A':
        return () => {
          sheet.select({ line: 0, column: 0 }, false, false);
          sheet.select({ line: sheet.lines.length - 2, column: Infinity }, true, false);
        };
    }
    const move = this.movement(chord.replace('Shift+', ''), chord.includes('Shift+'));
    return (
      move &&
      (() => {
        this.forgetRun();
        move();
      })
    );
  }

  private movement(chord: string, isExtended: boolean): (() => void) | undefined {
    const { sheet } = this;
    const arrow = ARROWS[chord];
    if (arrow) return () => sheet.step(...arrow, isExtended);
    const jump = () => {
      const { line, column } = isExtended ? sheet.corner : sheet.cursor;
      const last = Math.max(line, sheet.lines.length - 2);
      const places: Record<string, [number, number]> = {
        Home: [line, 0],
        End: [line, Infinity],
        'Ctrl+←': [line, 0],
        'Ctrl+→': [line, Infinity],
        'Ctrl+↑': [0, column],
        'Ctrl+↓': [last, column],
        'Ctrl+Home': [0, 0],
        'Ctrl+End': [last, Infinity],
        PageUp: [sheet.viewport.page(line, -1), column],
        PageDown: [sheet.viewport.page(line, 1), column],
      };
      return places[chord];
    };
    return jump() && (() => sheet.select({ line: jump()![0], column: jump()![1] }, isExtended));
  }

  private tab(step: number): void {
    const { sheet } = this;
    const { line, column } = sheet.cursor;
    this.home ??= column;
    if (sheet.columns[column + step]) sheet.step(0, step);
    else if (sheet.lines[line + step]) sheet.select({ line: line + step, column: step > 0 ? 0 : Infinity });
  }

  private enter(): void {
    const { sheet, home } = this;
    this.forgetRun();
    if (sheet.editor.run) sheet.select({ line: Infinity, column: home ?? sheet.cursor.column });
    else if (home === undefined) sheet.step(1, 0);
    else sheet.select({ line: sheet.cursor.line + 1, column: home });
  }
}
