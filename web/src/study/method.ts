// The study's own copy of its method. Only look-ups are done here: all scores come from the server.

import { fold, showNumber, t } from '../words';
import { asFields, asList, asText, translated } from './values';

export const AXES = ['severity', 'occurrence', 'detection'] as const;
export type Axis = (typeof AXES)[number];
export type Rating = string | number;

export interface Step {
  value: number;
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
}

export interface Matrix {
  classes: RiskClass[];
  severity: (Rating | Rating[])[];
  rows: { occurrence: Rating | Rating[]; detection?: Rating | Rating[]; cells: string[] }[];
}

export interface Method {
  name: string;
  title?: unknown;
  'rank-by': string;
  'severity-rule': 'worst' | 'row';
  'needs-action'?: Record<string, Rating | undefined>;
  scales: Partial<Record<Axis, Scale>>;
  matrix?: Matrix;
  plot?: { zones: { class: RiskClass }[] };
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

export function valueOf(scale: Scale | undefined, rating: unknown): number | undefined {
  if (typeof rating !== 'string') return typeof rating === 'number' ? rating : undefined;
  if (/^\s*-?\d+([.,]\d+)?(e-?\d+)?\s*$/i.test(rating)) return Number(rating.replace(',', '.'));
  const spellings = ({ words = [], name }: Step) => [
    ...words,
    asText(name),
    ...Object.values(asFields(name)),
  ];
  // On a Russian keyboard, А, В, С and Е stand in for the letters that they look like.
  const latin = fold(rating).replace(/[авсеі]/g, (letter) => 'abcei'['авсеі'.indexOf(letter)]!);
  return scale?.steps?.find((step) =>
    spellings(step).some((word) => word && [fold(rating), latin].includes(fold(asText(word)))),
  )?.value;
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
  if (!scale) throw new Error(t('The method has no scale for this rating.'));
  const value = valueOf(scale, text);
  if (admits(scale, value)) return scale.steps?.find((step) => step.value === value)?.words?.[0] ?? value;
  const [min = '', max = ''] = [scale.min, scale.max].map((end) => showRating(scale, end));
  throw new Error(
    t('“{text}” is not on the scale. Enter a rating from {min} to {max}.', {
      text: text.slice(0, 40),
      min,
      max,
    }),
  );
}

export function classesOf(method: Method): RiskClass[] {
  return (
    (method['rank-by'] === 'plot' ? method.plot?.zones.map((zone) => zone.class) : method.matrix?.classes) ??
    []
  );
}

export function className(known: RiskClass): string {
  return translated(known.name) || known.id;
}

/** Whether the heading of a row or a column of the matrix stands for a value. */
export function covers(scale: Scale | undefined, heading: unknown, value: number): boolean {
  return asList(heading).some((rating) => valueOf(scale, rating) === value);
}
