// Splits the change of a large value, such as a list, into the parts that differ.

import { haveIds } from '../study/lists';
import { type Element, asFields, describe, elementsOf, isSame } from '../study/values';

export interface Part {
  /** The keys within the field. */
  keys: string[];
  /** The name of the list's element that it is in. */
  element?: string;
  old: unknown;
  now: unknown;
}

/** Its first field is its name, or a step's value. */
function nameOf({ content }: Element): string {
  const [first] = Object.entries(asFields(content)).filter(([key]) => key !== 'uid');
  return describe(first?.[1]);
}

function withoutIds(value: unknown): unknown {
  if (!Array.isArray(value)) return value;
  return value.map((it: unknown) => (typeof it === 'object' ? { ...it, uid: undefined } : it));
}

function inList(part: Part): Part[] {
  const [before, after] = [elementsOf(part.old), elementsOf(part.now)];
  const isOfTexts = [...before, ...after].every(({ content }) => typeof content === 'string');
  // Older changes have no ids, and in the cells of a matrix the position is the meaning.
  if (isOfTexts ? part.keys.length > 0 : !haveIds(part.old, part.now)) return [part];
  const counterpart = (element: Element, among: Element[]) => among.find(({ id }) => id === element.id);
  const gone = before.filter((element) => !counterpart(element, after));
  const parts = gone.map(({ content }): Part => ({ ...part, old: content, now: null }));
  for (const element of after) {
    const known = counterpart(element, before);
    const now = element.content;
    if (known) parts.push(...split({ ...part, element: nameOf(known), old: known.content, now }));
    else parts.push({ ...part, old: null, now });
  }
  // Without any, the order has changed.
  return parts.length ? parts : [part];
}

function split(part: Part): Part[] {
  const { keys, old, now } = part;
  if (isSame(withoutIds(old), withoutIds(now))) return [];
  if (Array.isArray(old) && Array.isArray(now)) return inList(part);
  const [before, after] = [asFields(old), asFields(now)];
  if (before !== old || after !== now || 'en' in before) return [part];
  return Object.keys({ ...before, ...after }).flatMap((key) =>
    split({ ...part, keys: [...keys, key], old: before[key], now: after[key] }),
  );
}

export function differingParts(old: unknown, now: unknown): Part[] {
  return split({ keys: [], old, now });
}
