// An open study: its content, its results and its company, kept in step with the server.

import { createContext, use } from 'react';

import { type Problem, type Schema, address, call } from '../api/client';
import { Signal, useSignal } from '../ui/signal';
import { t } from '../words';
import { Batch } from './batch';
import { type Change, type QueuedBatch, EditQueue, type Typed } from './queue';
import type { Method } from './method';
import { laidOver } from './lists';
import { type Edit, type Node, Outline, around, isMerged, subjectOf } from './outline';
import { Presence, type Visitor } from './presence';
import { type Preview, Results } from './results';
import { type Row, rowsOf } from './rows';
import { listen } from './stream';

const ROLES: Schema<'Role'>[] = ['viewer', 'editor', 'approver', 'owner'];

export class LiveStudy extends Signal {
  readonly id: string;
  readonly form: string;
  readonly outline: Outline;
  readonly results: Results;
  readonly queue: EditQueue;
  readonly presence: Presence;
  listing: Schema<'Study'>;
  comments: Schema<'Comment'>[] = [];
  isOffline = false;
  /** Counts the times that revisions or members may have changed. */
  refreshes = 0;
  /** Who last changed each field, to be named in a conflict. */
  readonly authors = new Map<string, string>();
  /** The edits of the last change that was made elsewhere. */
  theirs: Edit[] = [];
  private lastMethod!: Method;
  private awaited = { revision: -1, modes: new Set<Node | undefined>() };
  private laidOut = { shape: -1, rows: [] as Row[] };
  private ranking = { version: -1, shape: -1, nodes: [] as Node[] };
  private numbered = { version: -1, nodes: [] as Node[], ranks: new Map<string, number>() };

  constructor({ tree, results, form, ...listing }: Schema<'OpenStudy'>, user: string) {
    super();
    [this.id, this.form, this.listing] = [listing.id, form, listing];
    this.outline = new Outline(tree);
    this.lastMethod = this.method;
    this.results = new Results(results);
    this.queue = new EditQueue(this.outline, listing.version, this.id, user, (change, isOwn) =>
      this.note(change, isOwn),
    );
    this.presence = new Presence(this.id, () => this.notify());
  }

  /** A method that was chosen by its name is known only once the server has written it out. */
  get method(): Method {
    const { method } = this.outline.root.fields;
    if (typeof method === 'object') this.lastMethod = method as Method;
    return this.lastMethod;
  }

  get title(): string {
    return this.outline.name(this.outline.root) || this.listing.title || t('page-untitled');
  }

  get canEdit(): boolean {
    return this.hasRole('editor') && !this.listing.is_archived;
  }

  get whyReadOnly(): string {
    return t(this.listing.is_archived ? 'page-the-study-is-in-the-archive' : 'page-you-are-a-viewer');
  }

  get isCutOff(): boolean {
    return this.isOffline || !!this.queue.delay;
  }

  /** Whether a mode's scores may be out of date, because changes to it cannot be sent. */
  isAwaited(mode: Node | undefined): boolean {
    if (!this.isCutOff || !mode) return false;
    if (this.awaited.revision !== this.revision) {
      const nodes = this.queue.unsent.flatMap(
        (edit) =>
          this.outline.nodes.get(edit.op === 'delete' ? (edit.from?.parent ?? '') : subjectOf(edit)) ?? [],
      );
      this.awaited = { revision: this.revision, modes: new Set(nodes.map((node) => around(node, 'mode'))) };
    }
    return this.awaited.modes.has(mode);
  }

  hasRole(role: Schema<'Role'>): boolean {
    return ROLES.indexOf(this.listing.role) >= ROLES.indexOf(role);
  }

  get rows(): Row[] {
    if (this.laidOut.shape !== this.outline.shape)
      this.laidOut = { shape: this.outline.shape, rows: rowsOf(this.outline.root) };
    return this.laidOut.rows;
  }

  /** The scored rows, the worst first. Ranks go with the check of the whole study. */
  get ranked(): Node[] {
    const [{ version }, { shape }] = [this.results, this.outline];
    if (this.ranking.version !== version || this.ranking.shape !== shape) {
      const nodes: Node[] = [];
      for (const { cause, mode } of this.rows) if (mode) nodes.push(cause ?? mode);
      this.ranking = { version, shape, nodes: this.results.rank(nodes) };
    }
    return this.ranking.nodes;
  }

  /** By id. While a check is due they stay as they are, so that adding a row does not wait for a sort. */
  get ranks(): Map<string, number> {
    const { version } = this.results;
    const isCheckDue = this.queue.waiting > 0 || this.queue.version > version;
    const { numbered } = this;
    if (numbered.version === version && (isCheckDue || numbered.nodes === this.ranked)) return numbered.ranks;
    const [nodes, ranks] = [this.ranked, new Map<string, number>()];
    nodes.forEach(({ id }, at) => ranks.set(id, at + 1));
    this.numbered = { version, nodes, ranks };
    return ranks;
  }

  /** Makes one step of undo. If `build` throws, nothing has changed. */
  change<T>(build: (batch: Batch) => T, typed?: Typed): T {
    if (!this.canEdit) throw new Error(this.whyReadOnly);
    const batch = new Batch(this.outline);
    try {
      const result = build(batch);
      batch.keepGates();
      const mended = typed && this.refusalOf(typed.key);
      if (mended) this.queue.dismiss(mended);
      if (batch.edits.length) this.queue.enter(batch.edits, batch.back.toReversed(), typed);
      return result;
    } catch (error) {
      this.outline.applyAll(batch.back.toReversed());
      throw error;
    } finally {
      this.notify();
    }
  }

  turnBack(isRedo: boolean): Edit[] {
    const edits = this.canEdit ? this.queue.turnBack(isRedo) : [];
    this.notify();
    return edits;
  }

  refusalOf(key: string): QueuedBatch | undefined {
    return this.queue.refused.findLast(({ typed }) => typed?.key === key);
  }

  dismiss(refused: QueuedBatch): void {
    this.queue.dismiss(refused);
    this.notify();
  }

  /** Sends a batch again that met a conflict, now in place of the other's value. */
  insist(refused: QueuedBatch): void {
    const { node, field, theirs } = refused.refusal?.place ?? {};
    const edits = refused.edits.map((edit): Edit => {
      if (refused.refusal?.code !== 'conflict' || subjectOf(edit) !== node || edit.op === 'insert')
        return edit;
      if (edit.op === 'move') return { ...edit, from: undefined };
      if (edit.op === 'delete') return { op: 'delete', node: edit.node };
      if (edit.field !== field) return edit;
      // What else they have done to a list stays.
      const kind = this.outline.nodes.get(edit.node)?.kind;
      const isList = kind && isMerged(kind, edit.field, edit.old, edit.value, theirs);
      const value = isList ? laidOver(edit.old, edit.value, theirs, true) : edit.value;
      return { ...edit, old: theirs ?? null, value };
    });
    this.queue.enter(edits, this.outline.layOverAll(edits), refused.typed);
    this.dismiss(refused);
  }

  /** `reopen` is called when what is here can no longer be brought up to date. Gives the way to close. */
  connect(reopen: () => void): () => void {
    const [study, { lineage }] = [this.id, this.listing];
    const handlers = {
      change: (change: Change) => this.queue.receive(change),
      outlook: (preview: Preview) => {
        this.results.takePreview(preview);
        this.notify();
      },
      results: (results: Schema<'Results'>) => {
        this.results.take(results);
        this.notify();
      },
      ready: () => {
        this.isOffline = false;
        this.presence.start();
        void this.queue.send();
        void this.refresh();
        this.notify();
      },
      presence: (visitor: Visitor) => this.presence.hear(visitor),
      refresh: () => void this.refresh(),
      reset: reopen,
    };
    const onLoss = () => {
      this.isOffline = true;
      this.presence.pause();
      this.notify();
      // A stream does not tell why it was refused.
      call('GET /api/studies/{study}/status', { study }).catch(
        (problem: Problem) => problem.status === 404 && reopen(),
      );
    };
    const stop = listen(
      () =>
        address('GET /api/studies/{study}/events', {
          study,
          lineage,
          since: this.queue.version,
          results: this.results.version,
        }),
      handlers,
      onLoss,
    );
    const listening = new AbortController();
    addEventListener('pagehide', () => this.presence.leave(), { signal: listening.signal });
    addEventListener('beforeunload', (event) => this.queue.isAllKept || event.preventDefault(), {
      signal: listening.signal,
    });
    return () => {
      stop();
      listening.abort();
      this.presence.leave();
      this.queue.close();
    };
  }

  private async refresh(): Promise<void> {
    const study = this.id;
    try {
      [this.listing, this.comments] = await Promise.all([
        call('GET /api/studies/{study}/status', { study }),
        call('GET /api/studies/{study}/comments', { study }),
      ]);
    } catch {
      // The stream fails too, and refreshes when it is back.
      return;
    }
    if (this.listing.version < this.queue.version) this.listing.approved = null;
    this.refreshes += 1;
    this.notify();
  }

  private note(change?: Change, isOwn = false): void {
    if (change && !isOwn) this.theirs = change.edits;
    if (change && change.version > this.listing.version) this.listing = { ...this.listing, approved: null };
    // One's own change that merged with theirs does not make their value one's own.
    for (const edit of isOwn ? [] : (change?.edits ?? []))
      if (edit.op === 'set') this.authors.set(`${edit.node} ${edit.field}`, change!.user_name);
    this.notify();
  }
}

export const StudyContext = createContext<LiveStudy | undefined>(undefined);

/** The open study. The component is drawn again whenever anything in it changes. */
export function useStudy(): LiveStudy {
  const study = use(StudyContext)!;
  useSignal(study);
  return study;
}
