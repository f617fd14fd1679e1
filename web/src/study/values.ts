// Fields hold whatever the study file may: these read and change such values without trusting their shape.

import { type Language, language, showNumber, t } from '../words';

export type Fields = Record<string, unknown>;
export type Path = (string | number)[];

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

/** Any value, for the history and for conflicts. */
export function describe(value: unknown): string {
  if (typeof value === 'boolean') return t(value ? 'yes' : 'no');
  if (Array.isArray(value)) return value.map(describe).join('; ');
  const fields = asFields(value);
  return asText(value) || translated(value) || Object.values(fields).map(describe).filter(Boolean).join(', ');
}

export function isSame(one: unknown, other: unknown): boolean {
  return one === other || JSON.stringify(one ?? null) === JSON.stringify(other ?? null);
}

export function getIn(value: unknown, path: Path): unknown {
  return (
    path.reduce((inner, key) => (Object.hasOwn(asFields(inner), key) ? asFields(inner)[key] : null), value) ??
    null
  );
}

/** A copy with one value changed. `null` removes a key, and each object around it that has no other. */
export function setIn(whole: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = setIn(getIn(whole, [key]), rest, value);
  if (typeof key === 'number') return Object.assign([...asList(whole)], { [key]: inner ?? {} });
  const copy = { ...asFields(whole), [key]: inner };
  if (inner === null) delete copy[key];
  return Object.keys(copy).length ? copy : null;
}

/** Users choose the keys within some fields, so a point there is part of the key. */
export function pathOf(field: string): string[] {
  const free = /^(own|waive|rules-off|plan\.fields)\.(.*)$/s.exec(field);
  return free ? [...free[1]!.split('.'), free[2]!] : field.split('.');
}

/** Plain HTTP has no `randomUUID`. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(14)), (byte) => (byte % 36).toString(36)).join('');
}
