// What the server's declarations say of each kind of entry and each field. The facts are in declared.ts.

import type { MessageId } from '../words';
import { DECLARED, type FieldsByKind } from './declared';

export type Kind = keyof FieldsByKind;

export interface DeclaredKind {
  label: MessageId;
  /** The key of the text that names an entry. */
  nameKey: FieldKey;
  holders: Kind[];
  fields: DeclaredField[];
}

type Scalar = 'text' | 'number' | 'whole-number' | 'rating' | 'quantity' | 'flag' | 'choice';

export interface DeclaredField {
  key: string;
  label: MessageId;
  /** Of a list, that of its elements. */
  shape: Scalar | 'uid' | 'group' | 'names' | 'pairs' | 'method';
  /** In characters. */
  width: number;
  /** Its name in forms. */
  column?: string;
  isList?: boolean;
  isRequired?: boolean;
  /** A group that several kinds of entry have. */
  isQualified?: boolean;
  /** One entry holds it for all that refer to that entry. */
  isShared?: boolean;
  /** A letter has no label. */
  choices?: Record<string, MessageId | null>;
  /** The choice that an empty field stands for. */
  default?: string;
  refersTo?: Kind[];
  fields?: DeclaredField[];
}

type KeysOf<Group> = Group extends unknown ? keyof Group : never;
type ValueOf<Group, Key> = Group extends unknown ? (Key extends keyof Group ? Group[Key] : never) : never;
type FieldKey = KeysOf<FieldsByKind[Kind]>;

/** The fields of a node whose kind is not known. */
export type NodeFields = { [Key in FieldKey]?: ValueOf<FieldsByKind[Kind], Key> };

type PathsIn<Group> = Group extends unknown[]
  ? never
  : Group extends object
    ? {
        [Key in keyof Group & string]-?: Key | `${Key}.${PathsIn<NonNullable<Group[Key]>>}`;
      }[keyof Group & string]
    : never;

/** A field as an edit names it, such as `plan.leader`. */
export type FieldName = PathsIn<FieldsByKind[Kind]> | `method.${string}`;

export const ALL_KINDS = Object.keys(DECLARED) as Kind[];

/** The fields that keys lead through, as far as they are declared. */
export function fieldsAlong(kind: Kind, keys: string[]): DeclaredField[] {
  const found: DeclaredField[] = [];
  for (const key of keys) {
    const candidates = (found.at(-1) ?? DECLARED[kind]).fields;
    const field = candidates?.find((candidate) => candidate.key === key);
    if (!field) break;
    found.push(field);
  }
  return found;
}

export function fieldAt(kind: Kind, keys: string[]): DeclaredField | undefined {
  return fieldsAlong(kind, keys)[keys.length - 1];
}

export interface PlacedField {
  name: FieldName;
  field: DeclaredField;
}

/** Those of an entry, or of one group in it. */
export function fieldsIn(kind: Kind, group?: FieldName): PlacedField[] {
  const { fields = [] } = group ? fieldAt(kind, group.split('.'))! : DECLARED[kind];
  return fields.map((field) => ({ name: (group ? `${group}.${field.key}` : field.key) as FieldName, field }));
}

/** Those of its groups stand in their group's place. */
export function innermostFields(kind: Kind, group?: FieldName): PlacedField[] {
  return fieldsIn(kind, group).flatMap((placed) =>
    placed.field.fields && !placed.field.isList ? innermostFields(kind, placed.name) : [placed],
  );
}

/** Whether the server takes a group only with several of its fields at once. */
export function isEnteredWhole(group: DeclaredField | undefined): boolean {
  return !!group?.fields?.some((field) => field.isRequired);
}

/** Each cell of the worksheet asks for these. */
const SHARED = new Map(
  ALL_KINDS.map((kind) => {
    const shared = fieldsIn(kind).filter(({ field }) => field.isShared);
    const within = shared.flatMap(({ name }) => innermostFields(kind, name));
    return [kind, new Set<string>([...shared, ...within].map(({ name }) => name))];
  }),
);

export function isShared(kind: Kind, name: string): boolean {
  return SHARED.get(kind)!.has(name);
}

export function mayHold(holder: Kind, kind: Kind): boolean {
  return DECLARED[kind].holders.includes(holder);
}

/** The fields within which users choose the keys. */
export const PAIRS = ALL_KINDS.flatMap((kind) => innermostFields(kind))
  .filter(({ field }) => field.shape === 'pairs')
  .map(({ name }) => name);
