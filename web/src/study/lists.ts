// Lists within fields. The server merges changes to them; this lays one's own over the others' until it has.

import { type Fields, asFields, elementsOf, isSame } from './values';

function byId(list: unknown): Map<string, unknown> {
  return new Map(elementsOf(list).map(({ id, content }) => [id, content]));
}

/** Whether each element of these lists has a lasting id. */
export function haveIds(...lists: unknown[]): boolean {
  const isSo = (list: unknown) =>
    list == null || (Array.isArray(list) && list.every((it) => asFields(it).uid));
  return lists.every(isSo);
}

function withChangedKeys(seen: unknown, mine: unknown, theirs: unknown): unknown {
  if (typeof mine !== 'object') return theirs;
  const [before, after] = [asFields(seen), asFields(mine)];
  const merged: Fields = { ...asFields(theirs) };
  for (const key of Object.keys({ ...before, ...after })) {
    if (isSame(before[key], after[key])) continue;
    if (key in after) merged[key] = after[key];
    else delete merged[key];
  }
  return merged;
}

/**
 * Their list with my changes to the one that I saw. An element that they have deleted stays away,
 * unless I have changed it and insist.
 */
export function laidOver(seen: unknown, mine: unknown, theirs: unknown, insists = false): unknown {
  const [before, wanted] = [byId(seen), byId(mine)];
  const kept = [...byId(theirs)].filter(([id]) => wanted.has(id) || !before.has(id));
  const merged = kept.map(([id, content]) => ({
    id,
    content: withChangedKeys(before.get(id), wanted.get(id), content),
  }));
  let successor = merged.length;
  for (const [id, content] of [...wanted].reverse()) {
    const position = merged.findIndex((element) => element.id === id);
    const isWanted = !before.has(id) || (insists && !isSame(before.get(id), content));
    if (position >= 0) successor = position;
    else if (isWanted) merged.splice(successor, 0, { id, content });
  }
  return merged.length ? merged.map(({ content }) => content) : null;
}

/** Of a list, the elements that I have changed, added or deleted. */
export function touchedIn(list: unknown, seen: unknown, mine: unknown): unknown[] {
  const [before, after] = [byId(seen), byId(mine)];
  const touched = elementsOf(list).filter(({ id }) => !isSame(before.get(id), after.get(id)));
  return touched.map(({ content }) => content);
}
