// Typing and showing ratings. What the server decides too is in rules.test.ts.

import { expect, test } from 'vitest';

import { type Scale, parseRating, showRating } from './method';

const CYRILLIC_A = '\u0410';
const LETTERS: Scale = {
  min: 1,
  max: 2,
  steps: [
    { value: 1, words: ['B'], name: { en: 'Light', ru: 'Лёгкий' } },
    { value: 2, words: ['A'] },
  ],
};

test("a typed rating is stored in the scale's own word", () => {
  const typed = ['a', '2', CYRILLIC_A, 'light', 'легкий'];
  expect(typed.map((text) => parseRating(LETTERS, text))).toEqual(['A', 'A', 'A', 'B', 'B']);
  expect(parseRating({ min: 1, max: 10 }, '7')).toBe(7);
});

test('a rating off the scale is refused with the range', () => {
  expect(() => parseRating(LETTERS, '3')).toThrow('from B to A');
  expect(() => parseRating(undefined, '3')).toThrow('no scale');
});

test('a stored rating that the server cannot read is shown as it was written', () => {
  expect(showRating(LETTERS, CYRILLIC_A)).toBe(CYRILLIC_A);
  expect(showRating(LETTERS, 2)).toBe('A');
});
