// Reading and changing values of any shape.

import { expect, test } from 'vitest';

import { elementsOf, getIn, pathOf, setIn } from './values';

test('a change makes a copy', () => {
  const plan = { team: [{ name: 'A' }, { name: 'B' }] };
  expect(setIn(plan, ['team', elementsOf(plan.team)[1]!, 'name'], 'C')).toEqual({
    team: [{ name: 'A' }, { name: 'C' }],
  });
  expect(plan.team[1]).toEqual({ name: 'B' });
});

test('removing the last key removes what held it', () => {
  expect(setIn({ weibull: { age: 1 }, rate: 2 }, ['weibull', 'age'], null)).toEqual({ rate: 2 });
  expect(setIn({ weibull: { age: 1 } }, ['weibull', 'age'], null)).toBeNull();
});

test("a user's own key may have a point, or the name of a built-in property", () => {
  expect(pathOf('own.Dwg. no.')).toEqual(['own', 'Dwg. no.']);
  expect(pathOf('plan.fields.Rev. A')).toEqual(['plan', 'fields', 'Rev. A']);
  expect(pathOf('reliability.weibull.age')).toEqual(['reliability', 'weibull', 'age']);
  expect(getIn({ own: {} }, ['own', 'constructor'])).toBeNull();
});
