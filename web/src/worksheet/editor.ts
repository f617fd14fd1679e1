// The editor of a cell. Its text area always has the focus, so that no key is lost and any input method works.

import { call, messageOf } from '../api/client';
import { reasonOf } from '../study/Refusals';
import { keyOf } from '../study/batch';
import { admits, showRating, typedValue } from '../study/method';
import type { Node } from '../study/outline';
import { deepest } from '../study/rows';
import { Signal } from '../ui/signal';
import { keep, recall } from '../ui/storage';
import { fold, t } from '../words';
import { enteredText, slotOf, valueAt } from './cells';
import type { Column } from './columns';
import type { Line } from './lines';
import { type Offer, earlierOffers, figureIn, fixedOffers, merged, nearOffers } from './offers';
import { type Run, enter } from './run';
import type { Sheet } from './sheet';
import { Writer, obstacle, parse } from './write';

interface Opened {
  line: Line;
  column: Column;
  /** The value when the typing began. */
  seen: unknown;
  /** It was opened by typing, so the arrows leave it. */
  isQuick: boolean;
  /** Its offers are all that the column takes. */
  isFixed: boolean;
  offers: Offer[];
  problem?: string;
  /** The rating that the server gave for the figure in the text. */
  workedOut?: string;
}

interface Kept {
  node?: string;
  column: string;
  text: string;
  seen: unknown;
}

export class Editor extends Signal {
  opened: Opened | undefined;
  text = '';
  /** The row that is being typed, while the cursor stays on it. */
  run: Run | undefined;
  private typed = '';
  private input: HTMLTextAreaElement | null = null;
  private timer = 0;
  /** The last entry, while no key has been pressed since. */
  private last: { key: string; node: Node; column: string } | undefined;

  constructor(private readonly sheet: Sheet) {
    super();
  }

  get picked(): number {
    const { offers = [], isFixed, workedOut } = this.opened ?? {};
    const text = fold(workedOut ?? this.text);
    const exact = offers.findIndex((offer) =>
      isFixed ? fold(offer.text) === text : offer.text === this.text,
    );
    const starting =
      isFixed && text && !this.opened?.column.axis
        ? offers.filter((offer) => fold(offer.text).startsWith(text))
        : [];
    return exact < 0 && starting.length === 1 ? offers.indexOf(starting[0]!) : exact;
  }

  readonly attach = (input: HTMLTextAreaElement | null): void => {
    this.input = input;
    if (input) input.value = this.text;
  };

  focus(): void {
    this.input?.focus({ preventScroll: true });
  }

  /** The user has gone on, and is not to be pulled back by a refusal. */
  goOn(): void {
    this.last = undefined;
  }

  endRun(): void {
    this.run = undefined;
  }

  /** Without a text, it edits what is there. */
  open(text?: string): void {
    const { sheet } = this;
    const { line, column } = sheet;
    const reason = obstacle(sheet, line, column);
    if (reason) {
      this.setText('');
      return sheet.say(reason, true);
    }
    const slot = slotOf(sheet, line, column);
    const refused = text === undefined && slot ? sheet.study.refusalOf(keyOf(slot)) : undefined;
    const offers = fixedOffers(sheet, column);
    this.opened = {
      line,
      column,
      seen: valueAt(sheet, slot),
      isQuick: text !== undefined,
      isFixed: !!offers,
      offers: offers ?? [],
    };
    sheet.select(sheet.cursor);
    this.setText(text ?? refused?.typed?.text ?? enteredText(sheet, line, column));
    if (text === undefined && offers) this.input?.select();
    this.react(text !== undefined || !this.text, refused && reasonOf(refused));
  }

  onInput(text: string): void {
    if (!this.opened) return this.open(text);
    this.text = text;
    this.react(true);
  }

  breakLine(): void {
    const { input } = this;
    input?.setRangeText('\n', input.selectionStart, input.selectionEnd, 'end');
    this.onInput(input?.value ?? '');
  }

  /** Puts the next or the last offer in the editor. */
  pick(step: number): void {
    const { offers, isFixed } = this.opened!;
    const at = Math.max(isFixed ? 0 : -1, Math.min(this.picked + step, offers.length - 1));
    this.take(offers[at]?.text ?? this.typed);
  }

  take(text: string): void {
    clearTimeout(this.timer);
    this.setText(text);
    this.opened = { ...this.opened!, problem: undefined, workedOut: undefined };
    this.save();
    this.notify();
  }

  cancel(): void {
    const slot = this.opened && slotOf(this.sheet, this.opened.line, this.opened.column);
    const refused = slot && this.sheet.study.refusalOf(keyOf(slot));
    if (refused?.typed?.text === this.text && refused.refusal?.code !== 'conflict')
      this.sheet.study.dismiss(refused);
    this.close();
  }

  /** Runs `then` once the text is entered. A refused one stays, with the reason. */
  commit(then?: () => void): void {
    const { opened, sheet } = this;
    if (!opened) return then?.();
    if (this.figure() && !opened.workedOut)
      return void this.workOut().then((isKnown) => isKnown && this.commit(then));
    const { column, seen } = opened;
    const [line, text] = [{ ...opened.line }, opened.workedOut ?? this.text];
    const slot = slotOf(sheet, line, column);
    const typed = { key: slot ? keyOf(slot) : '', text };
    try {
      if (column.id === 'status' && line.action && seen !== 'done' && parse(sheet, column, text) === 'done') {
        this.close();
        return sheet.set({ asking: { closing: line.action } });
      }
      const [node, run] = sheet.study.change((batch) => {
        const writer = new Writer(sheet, batch);
        const [written, made, run] = enter(
          writer,
          this.run,
          line,
          column,
          text,
          opened.isQuick,
          slot && seen,
          sheet.lines.at(-2),
        );
        const filled = slotOf(sheet, written, column);
        if (filled) typed.key = keyOf(filled);
        const own = written[column.level];
        return [own && batch.isNew(own) ? own : made, run] as const;
      }, typed);
      this.close();
      if (node) sheet.reveal(node, column.id);
      this.run = run;
      const written = node ?? line[column.level];
      then?.();
      this.last = written && { key: typed.key, node: written, column: column.id };
    } catch (error) {
      this.opened = { ...opened, problem: messageOf(error) };
      this.notify();
    }
  }

  /** The server refuses a moment later. If nothing has been typed since, the editor opens again. */
  takeBackRefused(): void {
    const { last, sheet } = this;
    const refused = last && sheet.study.refusalOf(last.key);
    if (!refused || this.opened) return;
    this.last = undefined;
    if (refused.refusal?.code !== 'invalid' || !sheet.study.outline.nodes.has(last.node.id)) return;
    sheet.reveal(sheet.study.outline.nodes.get(last.node.id)!, last.column);
    this.open();
  }

  /** Opens the editor that was open before a reload. */
  restore(): void {
    const { sheet } = this;
    const kept = recall<Kept>(this.shelf, 'sessionStorage');
    if (!kept) return;
    const node = sheet.study.outline.nodes.get(kept.node ?? '');
    if (node) sheet.reveal(node, kept.column);
    else if (!kept.node)
      sheet.select({
        line: sheet.lines.length - 1,
        column: sheet.columns.findIndex(({ id }) => id === kept.column),
      });
    if ((node || !kept.node) && sheet.column.id === kept.column) this.open(kept.text);
    if (this.opened) this.opened = { ...this.opened, seen: kept.seen, isQuick: false };
    else sheet.say(t('page-the-cell-that-you-were-typing', { text: kept.text }), true);
    this.save();
  }

  private get shelf(): string {
    return `editor/${this.sheet.study.id}`;
  }

  private save(): void {
    const { line, column, seen } = this.opened ?? {};
    const node =
      line && column && (line[column.level] ?? (line.number ? undefined : line.effect) ?? deepest(line));
    keep(
      this.shelf,
      column && ({ node: node?.id, column: column.id, text: this.text, seen } satisfies Kept),
      'sessionStorage',
    );
  }

  private setText(text: string): void {
    this.text = text;
    if (this.input && this.input.value !== text) this.input.value = text;
  }

  private close(): void {
    clearTimeout(this.timer);
    this.opened = undefined;
    this.setText('');
    this.save();
    this.notify();
  }

  /** What follows from a new text, once the typing pauses. */
  private react(isOffering: boolean, problem?: string): void {
    const opened = this.opened!;
    const words = fold(this.text).split(/\s+/);
    const offers = opened.isFixed
      ? opened.offers
      : opened.offers.filter(({ text }) => words.every((word) => fold(text).includes(word)));
    this.opened = { ...opened, offers, problem, workedOut: undefined };
    this.typed = this.text;
    this.save();
    clearTimeout(this.timer);
    if (isOffering)
      this.timer = window.setTimeout(() => void (opened.isFixed ? this.workOut() : this.offer()), 200);
    this.notify();
  }

  private async offer(): Promise<void> {
    const { sheet, typed } = this;
    const { line, column } = this.opened!;
    const near = nearOffers(sheet, line, column, typed);
    this.amend(typed, { offers: near });
    this.amend(typed, { offers: merged(near, await earlierOffers(sheet, column, typed), typed) });
  }

  private figure(): ReturnType<typeof figureIn> {
    const scale = this.sheet.study.method.scales.occurrence;
    return this.opened?.column.axis === 'occurrence' && !admits(scale, typedValue(scale, this.text))
      ? figureIn(this.text)
      : undefined;
  }

  private async workOut(): Promise<boolean> {
    const [{ study }, figure, { text }] = [this.sheet, this.figure(), this];
    if (!figure) return false;
    try {
      const { occurrence } = await call('GET /api/studies/{study}/occurrence', {
        study: study.id,
        ...figure,
      });
      return this.amend(text, { workedOut: showRating(study.method.scales.occurrence, occurrence) });
    } catch (error) {
      this.amend(text, { problem: messageOf(error) });
      return false;
    }
  }

  /** An answer counts only if the text is still the one that was asked about. */
  private amend(text: string, news: Partial<Opened>): boolean {
    if (!this.opened || this.text !== text) return false;
    this.opened = { ...this.opened, ...news };
    this.notify();
    return true;
  }
}
