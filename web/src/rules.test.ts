// The rules that the page applies without the server. tests/server/page.rs holds Rust to the same cases.

import { expect, test } from 'vitest';

import cases from '../../tests/fixtures/page-rules.json';
import {
  type Method,
  NUMERIC_MEASURES,
  PRIORITIES,
  type Scale,
  admits,
  causesNeeded,
  fitsActionPriority,
  stepsOf,
  valueOf,
} from './study/method';
import { METHOD, hose, open } from './testing/studies';
import { showFigure, showNumber } from './words';
import { dateIn } from './words/dates';
import { LAWS } from './worksheet/cells';
import { goesByTies } from './worksheet/lines';
import { figureIn } from './worksheet/offers';

const scales = cases.scales as Record<string, Scale>;

test.for(cases.ratings)('$text on the scale $scale is $value', ({ scale, text, value, is_on_scale }) => {
  const found = valueOf(scales[scale], text);
  expect(found ?? null).toBe(value);
  expect(admits(scales[scale], found)).toBe(is_on_scale);
});

test.for(cases.best_to_worst)('the scale $scale runs from its best step', ({ scale, values }) => {
  expect(stepsOf(scales[scale]).map(({ value }) => value)).toEqual(values);
});

test('the measures are those of the server', () => {
  const fit = Object.keys(scales).filter((name) => fitsActionPriority(scales[name]));
  expect(fit).toEqual(cases.scales_fit_for_action_priority);
  expect(PRIORITIES).toEqual(cases.priorities_from_the_mildest);
  expect(NUMERIC_MEASURES.toSorted()).toEqual(cases.numeric_measures);
});

test.for(cases.numbers)('$value is written as in the reports', ({ value, number, figure }) => {
  expect(showNumber(value)).toBe(number);
  expect(showFigure(value)).toBe(figure);
});

test.for(cases.dates)('$text is the date $date', ({ text, date }) => {
  expect(dateIn(text) ?? null).toBe(date);
});

test.for(cases.gates_of_three_causes)('the gate $text needs $needs', ({ text, needs }) => {
  expect(causesNeeded(text)).toBe(needs);
});

test('the laws of failure are those of the server', () => {
  expect(LAWS).toEqual(cases.figures.filter(({ is_law }) => is_law).map(({ key }) => key));
});

test.for(cases.severity_rules)('the rule $of_cause in a method with $of_method', (rules) => {
  const study = open(hose({ ...METHOD, 'severity-rule': rules.of_method as Method['severity-rule'] }));
  const cause = study.outline.nodes.get('Crack')!;
  study.change((batch) => batch.set(cause, 'severity-rule', rules.of_cause));
  expect(goesByTies(study, cause)).toBe(rules.goes_by_ties);
});

test.for(cases.occurrences_by_gost_51814)('$typed is sent as a $of', ({ typed, of, value }) => {
  expect(figureIn(typed)).toEqual({ of, value });
});
