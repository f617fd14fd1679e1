// Fields hold whatever the study file may: these read and change such values without trusting their shape.

import { type Language, language, showNumber, t } from '../words';
import { type DeclaredField, PAIRS } from './fields';

export type Fields = Record<string, unknown>;

/** An element of a list, which is found by its id wherever a colleague's change has moved it. */
export interface Element {
  id: string;
  /** As it was last seen. A value that is set in an element which the list lacks brings this into it. */
  content: unknown;
  /** The list lacks it because nothing has been entered in it yet. */
  isNew?: boolean;
}

/** A number is a position, for lists in which that is the meaning. */
export type Path = (string | number | Element)[];

export function asFields(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

/** A list may be written as its only entry. */
export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value == null ? [] : [value];
}

export function asText(value: unknown): string {
  return typeof value === 'string' ? value : typeof value === 'number' ? showNumber(value) : '';
}

/** A method's text, which may be given in several languages. */
export function translated(value: unknown): string {
  const texts = asFields(value) as Partial<Record<Language, string>>;
  return asText(value) || texts[language] || texts.en || texts.ru || texts.uk || '';
}

/** A plain text is its own id, with the number of its equals before it. */
function textId(text: unknown, equals: number): string {
  return `${JSON.stringify(text)} ${equals}`;
}

export function elementsOf(list: unknown): Element[] {
  const all = asList(list);
  const equalsBefore = (at: number) => all.slice(0, at).filter((other) => isSame(other, all[at])).length;
  return all.map((content, at) => ({
    id: asText(asFields(content).uid) || textId(content, equalsBefore(at)),
    content,
  }));
}

/** Any value in words, for the history and for conflicts. */
export function describe(value: unknown, field?: Pick<DeclaredField, 'choices' | 'fields'>): string {
  if (typeof value === 'boolean') return t(value ? 'yes' : 'no');
  if (Array.isArray(value)) return value.map((element) => describe(element, field)).join('; ');
  const label = typeof value === 'string' && field?.choices?.[value];
  if (label) return t(label);
  const describeInner = ([key, inner]: [string, unknown]) => {
    const declared = field?.fields?.find((candidate) => candidate.key === key);
    return key === 'uid' ? '' : describe(inner, declared);
  };
  const inner = () => Object.entries(asFields(value)).map(describeInner).filter(Boolean).join(', ');
  return asText(value) || translated(value) || inner();
}

export function isSame(one: unknown, other: unknown): boolean {
  return one === other || JSON.stringify(one ?? null) === JSON.stringify(other ?? null);
}

function within(whole: unknown, step: Path[number]): unknown {
  if (typeof step === 'object') return elementsOf(whole).find(({ id }) => id === step.id)?.content;
  return Object.hasOwn(asFields(whole), step) ? asFields(whole)[step] : null;
}

export function getIn(value: unknown, path: Path): unknown {
  return path.reduce(within, value) ?? null;
}

/** Whether a path leads through an element that has been deleted. */
export function isLost(whole: unknown, path: Path): boolean {
  return path.some(
    (step, at) => typeof step === 'object' && !step.isNew && getIn(whole, path.slice(0, at + 1)) === null,
  );
}

function setInElement(list: unknown, element: Element, rest: Path, value: unknown): unknown {
  const elements = elementsOf(list);
  const found = elements.findIndex(({ id }) => id === element.id);
  if (found < 0 && element.isNew && value === null) return list;
  const content = setIn((elements[found] ?? element).content, rest, value);
  const at = found < 0 ? elements.length : found;
  const copy = asList(list).toSpliced(at, 1, ...(content === null ? [] : [content]));
  return copy.length ? copy : null;
}

/** A copy with one value changed. `null` removes a key, and each object around it that has no other. */
export function setIn(whole: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  if (typeof key === 'object') return setInElement(whole, key, rest, value);
  const inner = setIn(getIn(whole, [key]), rest, value);
  if (typeof key === 'number') return asList(whole).with(key, inner);
  const copy = { ...asFields(whole), [key]: inner };
  if (inner === null) delete copy[key];
  return Object.keys(copy).length ? copy : null;
}

/** Users choose the keys within some fields, so a point there is part of the key. */
export function pathOf(field: string): string[] {
  const pairs = PAIRS.find((name) => field.startsWith(`${name}.`));
  return pairs ? [...pairs.split('.'), field.slice(pairs.length + 1)] : field.split('.');
}

/** Plain HTTP has no `randomUUID`. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(14)), (byte) => (byte % 36).toString(36)).join('');
}
