// Collects the edits of one step of the user. Each is applied at once, so that the next can build on it.

import {
  type Edit,
  type Kind,
  type Node,
  type Outline,
  type Tree,
  around,
  childrenOf,
  get,
  tiesOf,
  treeOf,
  walk,
} from './outline';
import { type Fields, type Path, asText, getIn, isSame, newId, setIn } from './values';

/** A value within a field. The API takes a list as one value, so `path` leads on from there. */
export interface Slot {
  node: string;
  field: string;
  path?: Path;
}

export function keyOf({ node, field, path = [] }: Slot): string {
  return [node, field, ...path].join(' ');
}

/** What a shared effect or cause has in one place. */
const SHARED: Partial<Record<Kind, string[]>> = {
  effect: ['effect', 'local', 'next', 'function', 'scenario', 'severity', 'harm', 'loss', 'review'],
  cause: ['cause', 'mechanism', 'element', 'element-function', 'human-error'],
};

export function isShared(kind: Kind, field: string): boolean {
  return !!SHARED[kind]?.includes(field.split('.')[0]!);
}

export function following(node: Node | undefined): Node | undefined {
  return node?.parent?.children[node.parent.children.lastIndexOf(node) + 1];
}

export class Batch {
  readonly edits: Edit[] = [];
  readonly back: Edit[] = [];
  private readonly inserted = new Map<string, Tree>();
  /** The modes that have gained or lost a cause or an outcome. */
  private readonly reshaped = new Set<Node>();

  constructor(readonly outline: Outline) {}

  /** `old` is the value that the user saw, if that was a while ago. */
  set(node: Node, field: string, value: unknown, old: unknown = get(node, field)): void {
    if (isSame(value, old)) return;
    if (field === 'ref') this.touch(node);
    this.run({ op: 'set', node: node.id, field, old, value });
    const [tree, last] = [field === 'ref' ? undefined : this.inserted.get(node.id), this.edits.at(-2)];
    // The server checks a value as it takes it, so it must not see one that is half made.
    if (tree) tree.fields = node.fields;
    else if (last?.op === 'set' && last.node === node.id && last.field === field) last.value = value;
    else return;
    this.edits.pop();
  }

  put(slot: Slot, value: unknown, seen?: unknown): void {
    const { field, path = [] } = slot;
    const node = this.outline.nodes.get(slot.node);
    if (!node) {
      // The server's refusal keeps the text, and says why.
      this.edits.push({
        op: 'set',
        node: slot.node,
        field,
        old: setIn(null, path, seen ?? null),
        value: setIn(null, path, value),
      });
      return;
    }
    const whole = get(node, field);
    const isCurrent = seen === undefined || isSame(seen, getIn(whole, path));
    this.set(node, field, setIn(whole, path, value), isCurrent ? whole : setIn(whole, path, seen));
  }

  insert(parent: Node, kind: Kind, fields: Fields = {}, before?: Node): Node {
    const tree = { id: newId(), kind, fields };
    this.run({ op: 'insert', to: { parent: parent.id, before: before?.id }, node: tree });
    this.inserted.set(tree.id, tree);
    const node = this.outline.nodes.get(tree.id)!;
    this.touch(node);
    return node;
  }

  isNew(node: Node): boolean {
    return this.inserted.has(node.id);
  }

  get added(): string[] {
    return [...this.inserted.keys()];
  }

  move(node: Node, parent: Node, before?: Node): void {
    this.touch(node);
    this.run({
      op: 'move',
      node: node.id,
      to: { parent: parent.id, before: before?.id },
      from: { parent: node.parent!.id },
    });
    this.touch(node);
  }

  remove(node: Node): void {
    if (!this.outline.nodes.has(node.id)) return;
    const gone = new Set(walk(node));
    for (const part of gone) {
      this.touch(part);
      this.handOver(
        part,
        this.outline.referrers(part).filter((other) => !gone.has(other)),
      );
    }
    this.run({ op: 'delete', node: node.id, old: treeOf(node), from: { parent: node.parent!.id } });
  }

  tie(cause: Node, outcomes: string[]): void {
    this.set(cause, 'leads-to', outcomes.length > 1 ? outcomes : (outcomes[0] ?? null));
  }

  /** Fits gates and ties to what their modes now have, since the server takes no study with a loose end. */
  finish(): void {
    for (const mode of this.reshaped) {
      if (!this.outline.nodes.has(mode.id)) continue;
      const causes = childrenOf(mode, 'cause');
      const outcomes = new Set(this.outline.outcomes(mode).map((outcome) => this.outline.tieTo(outcome)));
      for (const cause of causes)
        this.tie(
          cause,
          tiesOf(cause).filter((id) => outcomes.has(id)),
        );
      const needed = parseInt(asText(mode.fields.gate));
      if (causes.length < 2 && mode.fields.gate)
        ['gate', 'common-cause'].forEach((field) => this.set(mode, field, null));
      else if (needed) this.set(mode, 'gate', `${Math.min(needed, causes.length)} of ${causes.length}`);
    }
  }

  /** Those who refer to a node that is deleted keep what it said. */
  private handOver(node: Node, others: Node[]): void {
    for (const other of others) {
      const heir = node.kind === 'mode' ? other : others[0]!;
      this.set(other, 'ref', other === heir ? null : heir.id);
      if (node.kind === 'mode') this.set(other, 'cause', node.fields.mode ?? null);
      else if (other === heir) SHARED[node.kind]?.forEach((field) => this.set(heir, field, get(node, field)));
      for (const cause of node.kind === 'effect' ? childrenOf(other.parent, 'cause') : []) {
        this.tie(
          cause,
          tiesOf(cause).map((id) => (id === node.id ? heir.id : id)),
        );
      }
    }
  }

  private touch(node: Node): void {
    if (node.kind !== 'cause' && node.kind !== 'effect') return;
    const lower = this.outline.target(node);
    this.reshaped.add(around(node, 'mode')!);
    if (lower?.kind === 'mode') this.reshaped.add(lower);
  }

  private run(edit: Edit): void {
    const back = this.outline.apply(edit);
    if (back) this.back.push(back);
    this.edits.push(edit);
  }
}
