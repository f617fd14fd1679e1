// Where a node of the item tree may go.

import { following } from '../study/batch';
import { mayHold } from '../study/fields';
import { type Kind, type Node, around } from '../study/outline';

export interface Destination {
  parent: Node;
  before?: Node;
}

export function isWithin(node: Node | undefined, outer: Node): boolean {
  return !!node && (node === outer || isWithin(node.parent, outer));
}

function allowed(node: Node, parent: Node | undefined, before?: Node): Destination | undefined {
  return parent && mayHold(parent.kind, node.kind) && !isWithin(parent, node) && before !== node
    ? { parent, before }
    : undefined;
}

export function byKey(node: Node, key: string): Destination | undefined {
  const parent = node.parent!;
  const at = parent.children.indexOf(node);
  const [previous, next] = [parent.children[at - 1], parent.children[at + 1]];
  if (key === '↑') return previous && allowed(node, parent, previous);
  if (key === '↓') return next && allowed(node, parent, following(next));
  if (key === '←') return allowed(node, parent.parent, following(parent));
  return allowed(
    node,
    parent.children.slice(0, at).findLast((other) => mayHold(other.kind, node.kind)),
  );
}

export type Zone = 'before' | 'inside' | 'after';

/** `share` is how far down the target's line the pointer is. */
export function byDrop(node: Node, target: Node, share: number): (Destination & { zone: Zone }) | undefined {
  const inside = share > 0.25 && share < 0.75 ? allowed(node, target) : undefined;
  if (inside) return { ...inside, zone: 'inside' };
  const beside =
    target === node ? undefined : allowed(node, target.parent, share < 0.5 ? target : following(target));
  return beside && { ...beside, zone: share < 0.5 ? 'before' : 'after' };
}

/** A new node goes into the chosen one if it can, and else after it. */
export function forNew(kind: Kind, chosen: Node | undefined, root: Node, isSibling = false): Destination {
  if (!chosen) return { parent: root };
  if (!isSibling && mayHold(chosen.kind, kind)) return { parent: chosen };
  return mayHold(chosen.parent!.kind, kind)
    ? { parent: chosen.parent!, before: following(chosen) }
    : { parent: around(chosen, 'item') ?? root };
}
