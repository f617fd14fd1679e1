// Lists within fields. The server merges changes to them; this lays one's own over the others' until it has.

import { type Element, type Fields, asFields, asList, elementsOf, isSame } from './values';

function byId(list: unknown): Map<string, unknown> {
  return new Map(elementsOf(list).map(({ id, content }) => [id, content]));
}

/** Whether each element of these lists has a lasting id. */
export function haveIds(...lists: unknown[]): boolean {
  const isSo = (list: unknown) =>
    list == null || (Array.isArray(list) && list.every((it) => asFields(it).uid));
  return lists.every(isSo);
}

/** A row of the matrix is one value to the server, but its cells are chosen one by one. */
function withChangedCells(seen: unknown, mine: unknown, theirs: unknown): unknown {
  const [before, after, held] = [asList(seen), asList(mine), asList(theirs)];
  if (before.length !== after.length || held.length !== after.length) return mine;
  return after.map((cell, at) => (cell === before[at] ? held[at] : cell));
}

function withChangedKeys(seen: unknown, mine: unknown, theirs: unknown): unknown {
  if (typeof mine !== 'object') return theirs;
  const [before, after] = [asFields(seen), asFields(mine)];
  const merged: Fields = { ...asFields(theirs) };
  for (const key of Object.keys({ ...before, ...after })) {
    if (isSame(before[key], after[key])) continue;
    if (key === 'cells') merged[key] = withChangedCells(before[key], after[key], merged[key]);
    else if (key in after) merged[key] = after[key];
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

/** A plain text is known by its words, so two people who each add a row must not start with the same. */
export function unlikeAny(text: string, elements: Element[]): string {
  const taken = new Set(elements.map(({ content }) => content));
  let unlike = text;
  for (let number = 2; taken.has(unlike); number += 1) unlike = `${text} ${number}`;
  return unlike;
}

/** An id that is made from what an element stands for may be held by one that now stands for something else. */
export function unusedId(id: string, list: unknown): string {
  const taken = byId(list);
  let unused = id;
  for (let number = 2; taken.has(unused); number += 1) unused = `${id}-${number}`;
  return unused;
}
