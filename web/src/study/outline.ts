// The study as the tree of nodes that the API describes, and the four edits on it.

import type { Schema } from '../api/client';
import { t } from '../words';
import { KINDS, term } from '../words/terms';
import { DECLARED } from './declared';
import { type FieldName, type NodeFields, fieldAt } from './fields';
import { haveIds, laidOver } from './lists';
import { asFields, asList, asText, getIn, isSame, pathOf, setIn } from './values';

export type Edit = Schema<'Edit'>;
export type Tree = Schema<'Node'>;
export type Kind = Schema<'NodeKind'>;

export interface Node {
  readonly id: string;
  readonly kind: Kind;
  fields: NodeFields;
  parent: Node | undefined;
  children: Node[];
}

export function get(node: Node | undefined, field: FieldName): unknown {
  if (field.includes('.')) return getIn(node?.fields, pathOf(field));
  return node?.fields[field as keyof NodeFields] ?? null;
}

/** Whether the server merges these values of a field element by element. */
export function isMerged(kind: Kind, field: string, ...values: unknown[]): boolean {
  const declared = fieldAt(kind, pathOf(field));
  return declared?.isList && !declared.fields ? true : values.some(Array.isArray) && haveIds(...values);
}

export function childrenOf(node: Node | undefined, kind: Kind): Node[] {
  return node?.children.filter((child) => child.kind === kind) ?? [];
}

/** The node itself, or else the nearest of that kind around it. */
export function around(node: Node | undefined, kind: Kind): Node | undefined {
  while (node && node.kind !== kind) node = node.parent;
  return node;
}

export function walk(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of node.children) walk(child, found);
  return found;
}

export function treeOf({ id, kind, fields, children }: Node): Tree {
  return { id, kind, fields, children: children.map(treeOf) };
}

export function subjectOf(edit: Edit): string {
  return edit.op === 'insert' ? edit.node.id : edit.node;
}

/** The fields that decide which lines a worksheet has. */
const SHAPING = /^(ref|leads-to|severity-rule|method(\.severity-rule)?)$/;

export class Outline {
  readonly nodes = new Map<string, Node>();
  readonly root: Node;
  /** Counts the changes to the shape, so that typing does not lay the study out again. */
  shape = 0;
  private readonly referring = new Map<string, Set<Node>>();
  /** Deleted nodes that others referred to. */
  private readonly lost = new Map<string, Node>();

  constructor(tree: Tree) {
    this.root = this.add(tree, undefined);
  }

  get hasLinks(): boolean {
    return this.referring.size > 0;
  }

  target(node: Node | undefined): Node | undefined {
    return node?.fields.ref === undefined ? undefined : this.nodes.get(node.fields.ref);
  }

  /** What a node refers to, if that has been deleted and the server has not yet said what follows. */
  lostTarget(node: Node | undefined): Node | undefined {
    const id = node?.fields.ref;
    return id === undefined || this.nodes.has(id) ? undefined : this.lost.get(id);
  }

  /** Where the facts of a shared effect or cause are written. */
  original(node: Node): Node {
    const target = this.target(node);
    return target?.kind === node.kind ? target : node;
  }

  referrers(node: Node): Node[] {
    return [...(this.referring.get(node.id) ?? [])];
  }

  /** What a mode brings about: its effects, and the rows of higher modes whose cause it is. */
  outcomes(mode: Node): Node[] {
    const effects = childrenOf(mode, 'effect');
    return this.referring.has(mode.id) ? [...effects, ...this.referrers(mode)] : effects;
  }

  /** The id by which `leads-to` names an outcome. */
  tieTo(outcome: Node): string {
    return outcome.kind === 'effect' ? (outcome.fields.ref ?? outcome.id) : outcome.parent!.id;
  }

  /** The outcomes that a cause is tied to. Until the server has answered, it may name some that are gone. */
  ties(cause: Node | undefined): string[] {
    const named = asList(cause?.fields['leads-to']) as string[];
    if (!named.length) return named;
    const outcomes = this.outcomes(cause!.parent!).map((outcome) => this.tieTo(outcome));
    return named.filter((id) => outcomes.includes(id));
  }

  name(node: Node | undefined): string {
    const named = this.target(node) ?? this.lostTarget(node) ?? node;
    return asText(named?.fields[DECLARED[named.kind].nameKey]);
  }

  label(node: Node): string {
    return this.name(node) || `(${term(KINDS, node.kind).toLowerCase()})`;
  }

  /** Enough to tell a node from others. */
  trail(node: Node | undefined): string {
    if (!node) return t('page-deleted-entry');
    const path = new Set([around(node, 'item'), around(node, 'mode'), around(node, 'cause'), node]);
    return (
      [...path]
        .map((step) => this.name(step))
        .filter(Boolean)
        .join(' › ') || this.label(node)
    );
  }

  /** Gives the edit that takes it back, or nothing if it does not fit. */
  apply(edit: Edit): Edit | undefined {
    const node = this.nodes.get(subjectOf(edit));
    if (edit.op === 'insert') {
      const parent = this.nodes.get(edit.to.parent);
      if (node || !parent) return undefined;
      this.attach(this.add(edit.node, parent), parent, edit.to.before);
      return { op: 'delete', node: edit.node.id };
    }
    if (!node) return undefined;
    if (edit.op === 'set') {
      const old = getIn(node.fields, pathOf(edit.field));
      this.index(node, false);
      node.fields = asFields(setIn(node.fields, pathOf(edit.field), edit.value));
      this.index(node, true);
      if (SHAPING.test(edit.field)) this.shape += 1;
      return { ...edit, old: edit.value, value: old };
    }
    if (edit.op === 'move') {
      const parent = this.nodes.get(edit.to.parent);
      if (!parent || walk(node).includes(parent)) return undefined;
      const from = this.detach(node);
      this.attach(node, parent, edit.to.before);
      return { op: 'move', node: node.id, to: from };
    }
    for (const gone of walk(node)) {
      if (this.referring.has(gone.id)) this.lost.set(gone.id, gone);
      this.index(gone, false);
      this.nodes.delete(gone.id);
    }
    return { op: 'insert', to: this.detach(node), node: treeOf(node) };
  }

  /** Gives the edits that take them back, in the order in which they do. */
  applyAll(edits: Edit[]): Edit[] {
    return edits.flatMap((edit) => this.apply(edit) ?? []).reverse();
  }

  /** For one's own edit, which may have been made before a colleague's change to the same list. */
  layOver(edit: Edit): Edit | undefined {
    const node = this.nodes.get(subjectOf(edit));
    if (edit.op !== 'set' || !node) return this.apply(edit);
    const { field, old, value } = edit;
    const held = getIn(node.fields, pathOf(field));
    const isBehind = !isSame(old, held) && isMerged(node.kind, field, old, value, held);
    return this.apply(isBehind ? { ...edit, value: laidOver(old, value, held) } : edit);
  }

  layOverAll(edits: Edit[]): Edit[] {
    return edits.flatMap((edit) => this.layOver(edit) ?? []).reverse();
  }

  private add({ id, kind, fields = {}, children = [] }: Tree, parent: Node | undefined): Node {
    const node: Node = { id, kind, fields, parent, children: [] };
    this.nodes.set(id, node);
    this.index(node, true);
    node.children = children.map((child) => this.add(child, node));
    return node;
  }

  private index(node: Node, isThere: boolean): void {
    const target = node.fields.ref;
    if (target === undefined) return;
    const all = this.referring.get(target) ?? new Set();
    if (isThere) all.add(node);
    else all.delete(node);
    if (all.size) this.referring.set(target, all);
    else this.referring.delete(target);
  }

  private attach(node: Node, parent: Node, before: string | null | undefined): void {
    const at = before ? parent.children.findIndex((child) => child.id === before) : -1;
    parent.children.splice(at < 0 ? parent.children.length : at, 0, node);
    node.parent = parent;
    this.shape += 1;
  }

  private detach(node: Node): Schema<'Position'> {
    const { id, children } = node.parent!;
    const at = children.indexOf(node);
    children.splice(at, 1);
    this.shape += 1;
    return { parent: id, before: children[at]?.id };
  }
}
