// The study's own copy of its method. All scores come from the server. What is decided here is needed
// for typing without a connection, and rules.test.ts holds it to the same cases as the server.

import { fold, showNumber, t } from '../words';
import { asFields, asText, translated } from './values';

export const AXES = ['severity', 'occurrence', 'detection'] as const;
export type Axis = (typeof AXES)[number];
export type Rating = string | number;

/** From the mildest. */
export const PRIORITIES = ['L', 'M', 'H'];
/** The measures that are numbers, and so can have a limit. */
export const NUMERIC_MEASURES = ['rpn', 'arpn', 'criticality', 'mode-criticality', 'risk'];

export interface Step {
  value: number;
  /** Absent where the scale has no entry for the value. */
  uid?: string;
  words?: string[];
  name?: unknown;
  criterion?: unknown;
  frequency?: Record<string, Rating>;
  probability?: Record<string, Rating>;
  cpk?: Record<string, Rating>;
}

export interface Scale {
  min: number;
  max: number;
  continuous?: boolean;
  worst?: 'min' | 'max';
  steps?: Step[];
}

export interface RiskClass {
  id: string;
  name?: unknown;
  'needs-action'?: boolean;
  uid?: string;
}

export interface Matrix {
  classes: RiskClass[];
  severity: (Rating | Rating[])[];
  rows: { occurrence: Rating | Rating[]; detection?: Rating | Rating[]; cells: string[]; uid?: string }[];
}

export interface Method {
  name: string;
  title?: unknown;
  'rank-by': string;
  'severity-rule': 'worst' | 'row';
  'needs-action'?: Record<string, Rating | undefined>;
  scales: Partial<Record<Axis, Scale>>;
  matrix?: Matrix;
}

/** From the best to the worst. A continuous or a very long scale has only those that it describes. */
export function stepsOf(scale: Scale | undefined): Step[] {
  if (!scale) return [];
  const [count, given] = [scale.max - scale.min + 1, scale.steps ?? []];
  const all =
    scale.continuous || count > 100
      ? given.toSorted((one, other) => one.value - other.value)
      : Array.from(
          { length: count },
          (_, at) => given.find(({ value }) => value === scale.min + at) ?? { value: scale.min + at },
        );
  return scale.worst === 'min' ? all.reverse() : all;
}

export function labelOf(step: Step): string {
  return step.words?.[0] ?? (translated(step.name) || showNumber(step.value));
}

/** A plain number, with a decimal point or a decimal comma. */
function numberIn(text: string): number | undefined {
  const plain = text
    .trim()
    .replace(/[０-９．]/g, (wide) => wide.normalize('NFKC'))
    .replace(',', '.')
    .replaceAll('−', '-');
  const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain));
  return isNumber ? Number(plain) : undefined;
}

/** What two words share if they differ only in letter case, spacing and a closing full stop. */
function identity(word: string): string {
  return word
    .trim()
    .replace(/[.;。]+$/, '')
    .trim()
    .replace(/\s+/g, ' ')
    .toLowerCase();
}

function spellingsOf({ words = [], name }: Step): string[] {
  return [...words, name, ...Object.values(asFields(name))].map(asText).filter(Boolean);
}

/** The number that a rating of the study stands for. */
export function valueOf(scale: Scale | undefined, rating: unknown): number | undefined {
  if (typeof rating !== 'string') return typeof rating === 'number' ? rating : undefined;
  const isSpelt = (step: Step) => spellingsOf(step).map(identity).includes(identity(rating));
  return numberIn(rating) ?? scale?.steps?.find(isSpelt)?.value;
}

/** Typing is forgiven more than a study is, since the scale's own word is then stored. */
export function typedValue(scale: Scale | undefined, text: string): number | undefined {
  // On a Russian keyboard, А, В, С and Е stand in for the letters that they look like.
  const latin = fold(text).replace(/[авсеі]/g, (letter) => 'abcei'['авсеі'.indexOf(letter)]!);
  const isMeant = (step: Step) => spellingsOf(step).some((word) => [fold(text), latin].includes(fold(word)));
  return valueOf(scale, text) ?? scale?.steps?.find(isMeant)?.value;
}

export function admits(scale: Scale | undefined, value: number | undefined): value is number {
  return (
    !!scale &&
    value !== undefined &&
    value >= scale.min &&
    value <= scale.max &&
    (!!scale.continuous || Number.isInteger(value))
  );
}

/** A rating that is not on the scale is shown as it was written. */
export function showRating(scale: Scale | undefined, rating: unknown): string {
  const value = valueOf(scale, rating);
  const step = scale?.steps?.find((step) => step.value === value);
  return step ? labelOf(step) : asText(rating);
}

/** The rating as a study keeps it. Throws the reason if it is none. */
export function parseRating(scale: Scale | undefined, text: string): Rating {
  if (!scale) throw new Error(t('page-the-method-has-no-scale'));
  const value = typedValue(scale, text);
  if (admits(scale, value)) return scale.steps?.find((step) => step.value === value)?.words?.[0] ?? value;
  const [min = '', max = ''] = [scale.min, scale.max].map((end) => showRating(scale, end));
  throw new Error(
    t('page-text-is-not-on-the-scale', {
      text: text.slice(0, 40),
      min,
      max,
    }),
  );
}

/** Action Priority is defined for these scales alone. */
export function fitsActionPriority(scale: Scale | undefined): boolean {
  return scale?.min === 1 && scale.max === 10 && scale.worst !== 'min';
}

/** How many of its causes bring a mode about. */
export function causesNeeded(gate: unknown): 'any' | 'all' | number {
  const [first = ''] = fold(asText(gate)).match(/[\p{L}\d]+/u) ?? [];
  if (['and', 'и', 'і'].includes(first)) return 'all';
  return Number(first) || 'any';
}

export function className(known: RiskClass): string {
  return translated(known.name) || known.id;
}
