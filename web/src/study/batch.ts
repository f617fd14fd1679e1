// Collects the edits of one step of the user. Each is applied at once, so that the next can build on it.

import type { FieldName, NodeFields } from './fields';
import { causesNeeded } from './method';
import { type Edit, type Kind, type Node, type Outline, type Tree, childrenOf, get, treeOf } from './outline';
import { type Path, getIn, isLost, isSame, newId, pathOf, setIn } from './values';

/** A value within a field. The API takes a list as one value, so `path` leads on from there. */
export interface Slot {
  node: string;
  field: FieldName;
  path?: Path;
}

export function keyOf({ node, field, path = [] }: Slot): string {
  return [node, field, ...path.map((step) => (typeof step === 'object' ? step.id : step))].join(' ');
}

/** The keys by which a slot's declaration is found. */
export function keysOf({ field, path = [] }: Slot): string[] {
  return [...pathOf(field), ...path.filter((step) => typeof step === 'string')];
}

export function following(node: Node | undefined): Node | undefined {
  return node?.parent?.children[node.parent.children.lastIndexOf(node) + 1];
}

function isGateOf(mode: Node, edit: Edit): boolean {
  return edit.op === 'set' && edit.node === mode.id && edit.field === 'gate';
}

export class Batch {
  readonly edits: Edit[] = [];
  readonly back: Edit[] = [];
  private readonly inserted = new Map<string, Tree>();
  /** The modes that have gained a cause, with how many they had before. */
  private readonly grown = new Map<Node, number>();

  constructor(readonly outline: Outline) {}

  /** `old` is the value that the user saw, if that was a while ago. */
  set(node: Node, field: FieldName, value: unknown, old: unknown = get(node, field)): void {
    if (isSame(value, old)) return;
    this.run({ op: 'set', node: node.id, field, old, value });
    const [tree, last] = [field === 'ref' ? undefined : this.inserted.get(node.id), this.edits.at(-2)];
    // The server checks a value as it takes it, so it must not see one that is half made.
    if (tree) tree.fields = node.fields;
    else if (last?.op === 'set' && last.node === node.id && last.field === field) last.value = value;
    else return;
    this.edits.pop();
  }

  /** `seen` is what the slot held when the typing began. The server merges what else has changed in a list. */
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
    const isCurrent = !isLost(whole, path) && (seen === undefined || isSame(seen, getIn(whole, path)));
    this.set(node, field, setIn(whole, path, value), isCurrent ? whole : setIn(whole, path, seen ?? null));
  }

  insert(parent: Node, kind: Kind, fields: NodeFields = {}, before?: Node): Node {
    const tree = { id: newId(), kind, fields };
    if (kind === 'cause') this.noteGrowth(parent);
    this.run({ op: 'insert', to: { parent: parent.id, before: before?.id }, node: tree });
    this.inserted.set(tree.id, tree);
    return this.outline.nodes.get(tree.id)!;
  }

  isNew(node: Node): boolean {
    return this.inserted.has(node.id);
  }

  get added(): string[] {
    return [...this.inserted.keys()];
  }

  move(node: Node, parent: Node, before?: Node): void {
    if (node.kind === 'cause') this.noteGrowth(parent);
    this.run({
      op: 'move',
      node: node.id,
      to: { parent: parent.id, before: before?.id },
      from: { parent: node.parent!.id },
    });
  }

  /** The server mends what refers to the node, and its answer has those edits. */
  remove(node: Node): void {
    if (!this.outline.nodes.has(node.id)) return;
    this.run({ op: 'delete', node: node.id, old: treeOf(node), from: { parent: node.parent!.id } });
  }

  tie(cause: Node, outcomes: string[]): void {
    this.set(cause, 'leads-to', outcomes.length > 1 ? outcomes : (outcomes[0] ?? null));
  }

  /**
   * A delete that is still on its way will lower or remove a gate. The page shows that gate again as soon as
   * the mode gains a cause, so the server has to be told to keep it.
   */
  keepGates(): void {
    for (const [mode, before] of this.grown) {
      const [needed, all] = [causesNeeded(mode.fields.gate), childrenOf(mode, 'cause').length];
      if (needed === 'any' || all < 2 || !this.outline.nodes.has(mode.id)) continue;
      if (this.isNew(mode) || this.edits.some((edit) => isGateOf(mode, edit))) continue;
      if (before >= 2 && (needed === 'all' || needed <= before)) continue;
      const gate = needed === 'all' ? mode.fields.gate : `${Math.min(needed, all)} of ${all}`;
      const kept = { gate, 'common-cause': mode.fields['common-cause'] };
      for (const [field, value] of Object.entries(kept))
        if (value !== undefined)
          this.run({ op: 'set', node: mode.id, field, old: get(mode, field as FieldName), value });
    }
  }

  private noteGrowth(mode: Node): void {
    if (mode.fields.gate && !this.grown.has(mode)) this.grown.set(mode, childrenOf(mode, 'cause').length);
  }

  private run(edit: Edit): void {
    const back = this.outline.layOver(edit);
    if (back) this.back.push(back);
    this.edits.push(edit);
  }
}
