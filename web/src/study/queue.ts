// The user's batches on their way to the server. They show at once, wait in the browser's storage until they
// are acknowledged, and are laid over whatever the others change meanwhile.

import { type Complaint, Problem, type Schema, call } from '../api/client';
import { keep, recallAll } from '../ui/storage';
import type { Edit, Outline } from './outline';
import { Repairs } from './repairs';
import { newId } from './values';

export type Change = Schema<'Change'>;

/** What was typed where, so that a refusal can put it back. */
export interface Typed {
  key: string;
  text: string;
}

export interface QueuedBatch {
  id: string;
  order: number;
  edits: Edit[];
  typed?: Typed;
  /** The version that it takes back, or the id of the batch while that has none. */
  undoes?: number | string;
  refusal?: Complaint;
}

interface Sent {
  entry: QueuedBatch;
  back: Edit[];
  /** Known once the server has it. */
  version?: number;
  isStored?: boolean;
}

const UNDO_STEPS = 200;

function inverse(edit: Edit): Edit[] {
  if (edit.op === 'set') return [{ ...edit, old: edit.value, value: edit.old }];
  if (edit.op === 'insert') return [{ op: 'delete', node: edit.node.id }];
  if (!edit.from) return [];
  return edit.op === 'move'
    ? [{ op: 'move', node: edit.node, to: edit.from }]
    : [{ op: 'insert', to: edit.from, node: edit.old! }];
}

export class EditQueue {
  refused: QueuedBatch[];
  /** Why the first batch is still waiting. */
  delay: Problem | undefined;
  private pending: Sent[];
  private done: Sent[] = [];
  private undone: Sent[] = [];
  private isSending = false;
  private isClosed = false;
  private retry = 0;
  private order = 0;

  constructor(
    private readonly outline: Outline,
    public version: number,
    private readonly study: string,
    private readonly user: string,
    private readonly onChange: (change?: Change, isOwn?: boolean) => void,
  ) {
    const left = recallAll<QueuedBatch>(this.key('')).sort((one, other) => one.order - other.order);
    this.refused = left.filter((entry) => entry.refusal);
    this.pending = left
      .filter((entry) => !entry.refusal)
      .map((entry) => ({ entry, back: outline.layOverAll(entry.edits), isStored: true }));
  }

  get waiting(): number {
    return this.pending.length;
  }

  get unsent(): Edit[] {
    return this.pending.flatMap(({ entry }) => entry.edits);
  }

  get isAllKept(): boolean {
    return this.pending.every((sent) => sent.isStored || sent.version !== undefined);
  }

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  /** Takes edits that the outline already shows. */
  enter(edits: Edit[], back: Edit[], typed?: Typed): void {
    this.undone = [];
    this.done = [...this.done.slice(-UNDO_STEPS), this.add({ edits, typed }, back)];
  }

  /** Gives the edits that it made. A redo is the undo of an undo. */
  turnBack(isRedo: boolean): Edit[] {
    const [from, to] = isRedo ? [this.undone, this.done] : [this.done, this.undone];
    const last = from.pop();
    if (!last) return [];
    const edits = last.back;
    to.push(this.add({ edits, undoes: last.version ?? last.entry.id }, this.outline.layOverAll(edits)));
    return edits;
  }

  /** A change comes from the stream, and one's own also as the answer to it. */
  receive(change: Change): void {
    const own = this.pending.find(({ entry }) => entry.id === change.batch);
    if (own) this.acknowledge(own, change);
    const isNext = change.version === this.version + 1 && change.edits.length > 0;
    const isOver = !!own && (isNext || change.version <= this.version || !change.edits.length);
    if (!isNext && !isOver) return;
    this.rebase(() => {
      if (isNext) {
        this.outline.applyAll(change.edits);
        this.version = change.version;
      }
      this.pending = this.pending.filter((sent) => sent !== own);
    });
    if (own) own.back = change.edits.flatMap(inverse).reverse();
    this.onChange(isNext ? change : undefined, !!own);
  }

  dismiss(refused: QueuedBatch): void {
    this.refused = this.refused.filter((entry) => entry !== refused);
    keep(this.key(refused.id), undefined);
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.retry);
  }

  /** One at a time, since a batch may build on the one before. */
  async send(): Promise<void> {
    const next = this.pending.find((sent) => sent.version === undefined);
    if (this.isSending || this.isClosed || !next) return;
    clearTimeout(this.retry);
    this.isSending = true;
    const [{ id, edits, undoes }, study] = [next.entry, this.study];
    const signal = AbortSignal.timeout(60_000);
    const answer = await (
      typeof undoes === 'number'
        ? call('POST /api/studies/{study}/undo', { study }, { id, version: undoes }, signal)
        : call('POST /api/studies/{study}/edits', { study }, { id, edits }, signal)
    ).catch((problem: Problem) => problem);
    this.isSending = false;
    this.delay = answer instanceof Problem && answer.isPassing ? answer : undefined;
    if (this.delay) this.retry = window.setTimeout(() => void this.send(), 2000);
    else if (answer instanceof Problem) this.refuse(next, answer.complaint);
    else this.receive(answer);
    this.onChange();
    if (!this.delay) void this.send();
  }

  private key(id: string): string {
    return `outbox/${this.user}/${this.study}/${id}`;
  }

  private add(given: Omit<QueuedBatch, 'id' | 'order'>, back: Edit[]): Sent {
    this.order = Math.max(this.order + 1, Date.now());
    const entry = { id: newId(), order: this.order, ...given };
    const sent = { entry, back, isStored: keep(this.key(entry.id), entry) };
    this.pending.push(sent);
    void this.send();
    return sent;
  }

  private acknowledge(own: Sent, change: Change): void {
    if (own.version === undefined) this.passOnRepairs(own, change);
    own.version = change.version;
    keep(this.key(own.entry.id), undefined);
    // A batch that changed nothing has no version of its own to take back.
    if (!change.edits.length) return this.forget(own);
    for (const { entry } of this.pending.filter(({ entry }) => entry.undoes === own.entry.id)) {
      entry.undoes = change.version;
      keep(this.key(entry.id), entry);
    }
  }

  /** The later batches have not been sent yet, so they may still be changed. */
  private passOnRepairs(own: Sent, change: Change): void {
    const repairs = new Repairs(own.entry.edits, change.edits, this.outline);
    if (repairs.isEmpty) return;
    for (const sent of this.pending.slice(this.pending.indexOf(own) + 1)) {
      sent.entry.edits = sent.entry.edits.map((edit) => repairs.update(edit));
      sent.isStored = keep(this.key(sent.entry.id), sent.entry);
    }
  }

  private refuse(sent: Sent, refusal: Complaint): void {
    const isTakenBack = this.pending.some(({ entry }) => entry.undoes === sent.entry.id);
    this.rebase(() => {
      this.forget(sent);
      this.pending = this.pending.filter((other) => other !== sent);
    });
    const entry = { ...sent.entry, refusal };
    keep(this.key(entry.id), isTakenBack ? undefined : entry);
    if (!isTakenBack) this.refused = [...this.refused, entry];
  }

  /** Drops a batch that came to nothing from the undo steps, and with it those that would take it back. */
  private forget(gone: Sent): void {
    this.done = this.done.filter((sent) => sent !== gone);
    this.undone = this.undone.filter((sent) => sent !== gone);
    for (const sent of this.pending.filter(({ entry }) => entry.undoes === gone.entry.id)) {
      sent.entry.edits = [];
      keep(this.key(sent.entry.id), undefined);
      this.forget(sent);
    }
  }

  private rebase(change: () => void): void {
    for (const { back } of this.pending.toReversed()) this.outline.applyAll(back);
    change();
    for (const sent of this.pending) sent.back = this.outline.layOverAll(sent.entry.edits);
  }
}
