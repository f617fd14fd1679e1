// How a control shows and reads its value. What a field's declaration says needs no look of its own.

import { t } from '../words';
import { type Choices, choices } from '../words/terms';
import type { Batch } from './batch';
import type { DeclaredField } from './fields';
import type { LiveStudy } from './live';
import { AXES, type Axis, labelOf, parseRating, showRating, stepsOf } from './method';
import { asText } from './values';

export interface Look {
  label?: string;
  hint?: string;
  example?: string;
  placeholder?: string;
  options?: Choices;
  /** Any number of the options may be chosen. */
  isSeveral?: boolean;
  /** It cannot be left empty. */
  isRequired?: boolean;
  isFlag?: boolean;
  isLong?: boolean;
  /** The id of a `datalist`. */
  list?: string;
  show?: (value: unknown) => string;
  /** May throw the reason for refusing. */
  parse?: (text: string, old: unknown) => unknown;
  /** Changes what has to change with it. */
  also?: (batch: Batch, value: unknown, old: unknown) => void;
}

export function parseNumber(text: string): number {
  const number = Number(text.replace(',', '.'));
  if (!Number.isFinite(number)) throw new Error(t('page-text-is-not-a-number', { text }));
  return number;
}

export function ratingLook({ method }: LiveStudy, axis: Axis): Look {
  const scale = method.scales[axis];
  const options: Choices = stepsOf(scale)
    .reverse()
    .map((step) => [labelOf(step), labelOf(step)]);
  return {
    options: scale?.continuous ? undefined : options,
    show: (value) => showRating(scale, value),
    parse: (text) => parseRating(scale, text),
  };
}

export function axisOf({ shape, key }: DeclaredField): Axis | undefined {
  return shape === 'rating' ? AXES.find((axis) => axis === key) : undefined;
}

export function declaredLook(study: LiveStudy, field: DeclaredField | undefined): Look {
  if (!field) return {};
  const axis = axisOf(field);
  if (axis) return { ...ratingLook(study, axis), isRequired: field.isRequired };
  if (field.shape === 'whole-number') return { parse: parseNumber };
  if (!field.choices) return { isFlag: field.shape === 'flag' };
  return {
    options: choices(field.choices),
    isSeveral: field.isList,
    isRequired: field.isRequired || !!field.default,
    show: (value) => asText(value) || (field.default ?? ''),
  };
}
