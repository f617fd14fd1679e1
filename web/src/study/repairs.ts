// The server adds repairs to a batch. Batches that were made before its answer came did not know of them,
// and would meet them as if they were a colleague's changes.

import type { Edit, Outline, Tree } from './outline';
import { asFields, asList, getIn, isSame, pathOf, setIn } from './values';

type SetEdit = Extract<Edit, { op: 'set' }>;

function isOfSameField(one: Edit, other: SetEdit): boolean {
  return one.op === 'set' && one.node === other.node && one.field === other.field;
}

export class Repairs {
  private left: SetEdit[];
  /** For each shared effect that was deleted, the one that has taken over. */
  private readonly heirs = new Map<unknown, unknown>();

  constructor(sent: Edit[], answered: Edit[], outline: Outline) {
    const written = new Set(sent.flatMap((edit) => (edit.op === 'set' ? `${edit.node} ${edit.field}` : [])));
    const sets = answered.filter((edit) => edit.op === 'set');
    this.left = sets.filter(({ node, field }) => !written.has(`${node} ${field}`));
    for (const { node, field, old, value } of this.left) {
      const isEffect = outline.nodes.get(node)?.kind === 'effect';
      if (field === 'ref' && isEffect && old) this.heirs.set(old, value ?? node);
    }
  }

  get isEmpty(): boolean {
    return !this.left.length;
  }

  /** The edit as it would have been made after the answer. Call it for the later edits in their order. */
  update(edit: Edit): Edit {
    if (edit.op === 'delete') return edit.old ? { ...edit, old: this.repaired(edit.old) } : edit;
    if (edit.op === 'insert') return { ...edit, node: this.retied(edit.node) };
    if (edit.op === 'move') return edit;
    const repair = this.left.find((repair) => isOfSameField(edit, repair));
    this.left = this.left.filter((other) => other !== repair);
    const updated = repair && isSame(edit.old, repair.old) ? { ...edit, old: repair.value } : edit;
    if (edit.field !== 'leads-to') return updated;
    return { ...updated, old: this.toHeirs(updated.old), value: this.toHeirs(updated.value) };
  }

  private toHeirs(ties: unknown): unknown {
    return Array.isArray(ties) ? ties.map((id) => this.toHeirs(id)) : (this.heirs.get(ties) ?? ties);
  }

  private retied(tree: Tree): Tree {
    const ties = tree.fields?.['leads-to'];
    if (!asList(ties).some((id) => this.heirs.has(id))) return tree;
    return { ...tree, fields: { ...tree.fields, 'leads-to': this.toHeirs(ties) } };
  }

  private repaired(tree: Tree): Tree {
    let fields: unknown = tree.fields;
    for (const { field, old, value } of this.left.filter(({ node }) => node === tree.id))
      if (isSame(getIn(fields, pathOf(field)), old)) fields = setIn(fields, pathOf(field), value ?? null);
    const children = tree.children?.map((child) => this.repaired(child));
    return this.retied({ ...tree, fields: asFields(fields), children });
  }
}
