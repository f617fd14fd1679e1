// Which lines are drawn. Their heights are known only once they have been, so the rest are estimates.

import { Signal } from '../ui/signal';
import { type Column, GUTTER } from './columns';
import { type Line, isSameCell, relocate } from './lines';

const USUAL_HEIGHT = 42;
/** More than the tallest cell, so that one cut off at the edge never changes a line in view. */
const MARGIN = 280;
const STRIDE = 200;
/** The window grows by at most this many lines to start and end with a whole mode. */
const SNAP = 6;

export class Viewport extends Signal {
  start = 0;
  end = 0;
  private lines: Line[] = [];
  private heights = new Float32Array(0);
  private offsets = new Float64Array(1);
  private scroller: HTMLElement | null = null;
  /** Kept here, to outlast a visit to another screen. */
  private scroll = { top: 0, left: 0 };
  private isScrollDue = false;
  private wanted: { line: number; columns: Column[]; column: number } | undefined;

  get above(): number {
    return this.offsets[this.start]!;
  }

  get below(): number {
    return this.offsets.at(-1)! - this.offsets[this.end]!;
  }

  get head(): number {
    return this.scroller?.querySelector('thead')?.offsetHeight ?? 0;
  }

  /** The height in which lines are seen. */
  get room(): number {
    return this.scroller ? this.scroller.clientHeight - this.head : innerHeight;
  }

  get top(): number {
    return this.lineAt(this.scroll.top);
  }

  readonly attach = (scroller: HTMLElement | null): void => {
    this.scroller = scroller;
    this.isScrollDue = true;
  };

  readonly onScroll = (): void => {
    if (this.isScrollDue || !this.scroller) return;
    this.scroll = { top: this.scroller.scrollTop, left: this.scroller.scrollLeft };
    if (this.choose(false)) this.notify();
  };

  /** What is in view stays there, whatever is added or removed above it. */
  setLines(lines: Line[], isAnew: boolean): void {
    const { top } = this;
    const within = this.scroll.top - this.offsets[top]!;
    const now = isAnew || this.scroll.top === 0 ? 0 : relocate(lines, this.lines[top]);
    const shift = now < 0 || isAnew ? 0 : now - top;
    const heights = new Float32Array(lines.length).fill(USUAL_HEIGHT);
    if (!isAnew)
      heights.set(
        this.heights.subarray(Math.max(0, -shift), Math.max(0, lines.length - shift)),
        Math.max(0, shift),
      );
    [this.lines, this.heights, this.offsets] = [lines, heights, new Float64Array(lines.length + 1)];
    this.addUp(0);
    this.scroll.top = isAnew ? 0 : this.offsets[Math.min(top + shift, lines.length - 1)]! + within;
    this.isScrollDue = true;
    this.choose(true);
  }

  reveal(line: number, columns: Column[], column: number): void {
    this.wanted = { line, columns, column };
    if (line >= this.start && line < this.end) return;
    this.scroll.top = Math.max(0, this.offsets[line]! - this.room / 3);
    this.isScrollDue = true;
    this.choose(true);
  }

  /** The line a page further, or a page back. */
  page(line: number, pages: number): number {
    return this.lineAt(this.offsets[line]! + pages * this.room);
  }

  lineUnder(clientY: number): number {
    return this.lineAt(clientY - this.scroller!.getBoundingClientRect().top - this.head + this.scroll.top);
  }

  /** To be called after each drawing. */
  measure(rows: HTMLCollection): void {
    const { scroller, top, heights, offsets, start } = this;
    if (!scroller) return;
    const within = this.scroll.top - offsets[top]!;
    const before = offsets[top]!;
    let isChanged = false;
    for (let at = start; at < this.end; at++) {
      const height = Math.fround(rows[at - start]?.getBoundingClientRect().height ?? USUAL_HEIGHT);
      isChanged ||= Math.abs(height - heights[at]!) > 0.1;
      heights[at] = height;
    }
    if (isChanged) this.addUp(start);
    this.scroll.top = offsets[top]! + within;
    if (this.wanted) this.bringIntoView(scroller, this.wanted);
    if (this.isScrollDue || this.wanted) scroller.scrollTo(this.scroll.left, this.scroll.top);
    else if (Math.abs(offsets[top]! - before) >= 1) scroller.scrollTop += offsets[top]! - before;
    [this.wanted, this.isScrollDue] = [undefined, false];
    scroller.style.setProperty('--head', `${this.head}px`);
    this.onScroll();
  }

  private bringIntoView(
    scroller: HTMLElement,
    { line, columns, column }: NonNullable<Viewport['wanted']>,
  ): void {
    const { scroll, offsets } = this;
    scroll.top = Math.min(offsets[line] ?? 0, Math.max(scroll.top, (offsets[line + 1] ?? 0) - this.room));
    const sum = (some: Column[]) => some.reduce((total, { width }) => total + width, GUTTER);
    if (columns[column]?.left !== undefined) return;
    const covered = sum(columns.filter(({ left }) => left !== undefined));
    scroll.left = Math.min(
      sum(columns.slice(0, column)) - covered,
      Math.max(scroll.left, sum(columns.slice(0, column + 1)) - scroller.clientWidth),
    );
  }

  private addUp(from: number): void {
    const { heights, offsets } = this;
    for (let at = from; at < heights.length; at++) offsets[at + 1] = offsets[at]! + heights[at]!;
  }

  private lineAt(offset: number): number {
    let [low, high] = [0, Math.max(0, this.lines.length - 1)];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.offsets[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Says whether other lines have to be drawn. */
  private choose(isForced: boolean): boolean {
    const { lines, room, scroll } = this;
    const reach = (margin: number) =>
      [this.lineAt(scroll.top - margin), this.lineAt(scroll.top + room + margin) + 1] as const;
    const [from, to] = reach(MARGIN);
    if (!isForced && from >= this.start && to <= this.end) return false;
    [this.start, this.end] = reach(MARGIN + STRIDE);
    for (let step = 0; step < SNAP; step++) {
      if (isSameCell(lines[this.start - 1], lines[this.start], 'mode')) this.start -= 1;
      if (isSameCell(lines[this.end - 1], lines[this.end], 'mode')) this.end += 1;
    }
    return true;
  }
}
