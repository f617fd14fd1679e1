// The state of the worksheet: its columns and lines, and the cursor in them.

import { createContext, use } from 'react';

import { type Schema, messageOf } from '../api/client';
import { go } from '../app/route';
import type { Batch } from '../study/batch';
import type { LiveStudy } from '../study/live';
import { type Node, walk } from '../study/outline';
import { deepest } from '../study/rows';
import { newId } from '../study/values';
import { Signal, useSignal } from '../ui/signal';
import { keep, recall } from '../ui/storage';
import type { Source } from './cells';
import { type Column, type Setup, columnsOf, frozen, twinsOf } from './columns';
import { LEVELS } from './contents';
import { Editor } from './editor';
import { type Line, extent, linesOf, relocate } from './lines';
import { isDisturbed } from './run';
import { View, type Wish } from './view';
import { Viewport } from './viewport';

export interface Place {
  line: number;
  column: number;
}

export type Panel = 'row' | 'findings';
export type Asking = 'keys' | 'columns' | { closing: Node };

export class Sheet extends Signal implements Source {
  readonly id = newId();
  readonly viewport = new Viewport();
  readonly editor = new Editor(this);
  setup: Setup;
  /** With those that are not shown. */
  allColumns: Column[] = [];
  columns: Column[] = [];
  lines: Line[] = [];
  view: View;
  cursor: Place = { line: 0, column: 0 };
  /** The other corner of the selection. */
  corner = this.cursor;
  computed: Source['computed'] = { contents: [], rows: {} };
  safetyFunction = 0;
  /** What the last command had to say. */
  notice: { text: string; isError: boolean } | undefined;
  panel: Panel | undefined;
  asking: Asking | undefined;
  /** Counts those of the revisions in which only the selection has changed. */
  moves = 0;
  private shape = -1;
  private basis: unknown[] = [];

  constructor(
    readonly study: LiveStudy,
    readonly reference: Schema<'Reference'>,
  ) {
    super();
    this.setup = recall(`setup/${study.id}`) ?? { form: study.form, shown: {}, widths: {} };
    this.view = new View(this, [], {});
    this.update();
    this.editor.restore();
    study.subscribe(() => this.update());
  }

  get line(): Line {
    return this.lines[this.cursor.line]!;
  }

  get column(): Column {
    return this.columns[this.cursor.column]!;
  }

  /** What the cursor is on. */
  get node(): Node | undefined {
    const node = this.line[this.column.level];
    return node?.kind === this.column.level ? node : deepest(this.line);
  }

  get selection(): { top: number; bottom: number; left: number; right: number } {
    const { cursor, corner } = this;
    return {
      top: Math.min(cursor.line, corner.line),
      bottom: Math.max(cursor.line, corner.line),
      left: Math.min(cursor.column, corner.column),
      right: Math.max(cursor.column, corner.column),
    };
  }

  set(state: Partial<Pick<Sheet, 'computed' | 'safetyFunction' | 'panel' | 'asking'>>): void {
    Object.assign(this, state);
    this.notify();
  }

  say(text: string, isError = false): void {
    this.notice = { text, isError };
    this.notify();
  }

  /** Makes a change, or says why not. If `build` gives a node, the cursor goes to it. */
  change(build: (batch: Batch) => Node | undefined | void, wrap = (reason: string) => reason): boolean {
    this.editor.endRun();
    try {
      const node = this.study.change(build);
      if (node) this.reveal(node, this.column.level === node.kind ? this.column.id : undefined);
      return true;
    } catch (error) {
      this.say(wrap(messageOf(error)), true);
      return false;
    }
  }

  select(place: Place, isExtended = false, isRevealed = true): void {
    if (place.line !== this.cursor.line) this.editor.endRun();
    this.corner = {
      line: Math.max(0, Math.min(place.line, this.lines.length - 1)),
      column: Math.max(0, Math.min(place.column, this.columns.length - 1)),
    };
    if (!isExtended) this.cursor = this.corner;
    this.notice = undefined;
    if (isRevealed) this.viewport.reveal(this.corner.line, this.columns, this.corner.column);
    this.study.presence.moveTo(this.node?.id, this.column.id);
    this.moves += 1;
    this.notify();
  }

  /** One cell further, however many lines it spans. */
  step(down: number, right: number, isExtended = false): void {
    const { line, column } = isExtended ? this.corner : this.cursor;
    const { span } = this.columns[column]!;
    const [first, last] = down ? extent(this.lines, line, span) : [line, line];
    const next =
      down > 0
        ? Math.min(last + 1, this.lines.length - 1)
        : down < 0
          ? extent(this.lines, Math.max(0, first - 1), span)[0]
          : line;
    this.select({ line: next, column: column + right }, isExtended);
  }

  /** Goes to a node, and drops the filter if that hides it. */
  reveal(node: Node, columnId: string = node.kind): void {
    const find = () => {
      for (const part of node.kind === 'item' ? walk(node) : [node, node.parent]) {
        const level = LEVELS.find((level) => level === part?.kind);
        const at = level ? this.lines.findIndex((line) => line[level] === part) : -1;
        if (at >= 0) return at;
      }
      return -1;
    };
    if (find() < 0) this.wish({ sort: this.view.wish.sort }, true);
    const exact = this.columns.findIndex(({ id }) => id === columnId);
    const column = exact < 0 ? this.columns.findIndex(({ id }) => twinsOf(columnId).includes(id)) : exact;
    if (find() >= 0) this.select({ line: find(), column: column < 0 ? this.cursor.column : column });
  }

  wish(wish: Wish, isWhole = false): void {
    this.view = new View(this, this.columns, isWhole ? wish : { ...this.view.wish, ...wish });
    this.layOut(true);
    this.notify();
  }

  /** From a chart to its rows. */
  showOnly(label: string, rows: Node[]): void {
    this.wish(
      {
        only: { label, ids: new Set(rows.map(({ id }) => id)) },
        sort: { column: 'rank', isDescending: false },
      },
      true,
    );
    go('study', this.study.id, 'worksheet');
  }

  arrange(setup: Partial<Setup>): void {
    this.setup = { ...this.setup, ...setup };
    keep(`setup/${this.study.id}`, this.setup);
    this.basis = [];
    this.update();
  }

  resize(id: string, width: number): void {
    this.setup = { ...this.setup, widths: { ...this.setup.widths, [id]: width } };
    keep(`setup/${this.study.id}`, this.setup);
    this.columns = frozen(this.columns.map((column) => (column.id === id ? { ...column, width } : column)));
    this.notify();
  }

  private update(): void {
    const { study } = this;
    const basis = [study.method, study.outline.root.fields.columns, study.canEdit];
    if (basis.some((part, at) => part !== this.basis[at]) || !this.basis.length) {
      const old = this.columns[this.cursor.column]?.id;
      this.basis = basis;
      this.allColumns = columnsOf(study, this.reference, this.setup);
      const shown = this.allColumns.filter((column) => column.isShown);
      this.columns = frozen(shown.length ? shown : this.allColumns.filter(({ id }) => id === 'mode'));
      this.corner = this.cursor = {
        ...this.cursor,
        column: Math.max(
          0,
          this.columns.findIndex(({ id }) => id === old),
        ),
      };
      this.shape = -1;
    }
    if (this.shape !== study.outline.shape) this.layOut(false);
    if (isDisturbed(this.editor.run, study.theirs)) this.editor.endRun();
    this.editor.takeBackRefused();
    this.notify();
  }

  private layOut(isAnew: boolean): void {
    const old = this.lines;
    this.shape = this.study.outline.shape;
    this.lines = linesOf(
      this.study,
      this.view.arrange(this.study.rows),
      new Set(this.columns.map(({ level }) => level)),
    );
    this.lines.push({ number: 0, group: -1, isBlank: true });
    const follow = ({ line, column }: Place) => {
      const now = isAnew ? 0 : relocate(this.lines, old[line]);
      return { line: now < 0 ? Math.min(line, Math.max(0, this.lines.length - 2)) : now, column };
    };
    const isRange = this.corner !== this.cursor;
    this.cursor = follow(this.cursor);
    this.corner = isRange ? follow(this.corner) : this.cursor;
    this.viewport.setLines(this.lines, isAnew);
  }
}

export const SheetContext = createContext<Sheet | undefined>(undefined);

export function useSheet(): Sheet {
  const sheet = use(SheetContext)!;
  useSignal(sheet);
  return sheet;
}
