// Keeping the server's results, and ordering the rows by its keys.

import { expect, test } from 'vitest';

import { hose, open, resultsOf, scored } from '../testing/studies';
import { isListed, stateOf } from './actions';

test('rows rank by keys of any length, and equal ones keep their order', () => {
  const ranked = (keys: (number | null)[][]) => {
    const rows = ['Crack', 'Bend', 'Weak'].map((id, at) => [id, scored(1, { rank_key: keys[at]! })] as const);
    return open(hose(), Object.fromEntries(rows)).ranked.map(({ id }) => id);
  };
  const endingIn = (last: number | null) => [5, 5, 5, 5, 5, 5, last];
  expect(ranked([endingIn(null), endingIn(0), endingIn(2)])).toEqual(['Weak', 'Bend', 'Crack']);
  expect(ranked([[null], [3], [3]])).toEqual(['Bend', 'Weak']);
  expect(ranked([[null], [null], [null]])).toEqual([]);
});

test('a preview holds until the results have caught up with it', () => {
  const { results, outline } = open(hose(), { Crack: scored(720) });
  const rpn = () => results.scores(outline.nodes.get('Crack'))?.ranked.rpn;
  const preview = { version: 2, nodes: [{ node: 'Crack', row: scored(90), rules: [] }] };
  results.takePreview(preview);
  results.take(resultsOf(1, { Crack: scored(450) }));
  expect(rpn()).toBe(90);
  results.take(resultsOf(3, { Crack: scored(60) }));
  expect(rpn()).toBe(60);
  results.takePreview(preview);
  expect(rpn()).toBe(60);
});

test("the server's word on an action does not hold while a change to it cannot be sent", () => {
  const actions = [{ action: 'Braze', is_real: false, is_open: false, is_overdue: false }];
  const study = open(hose(), { Crack: scored(720, { actions }) });
  const braze = study.outline.nodes.get('Braze')!;
  expect(isListed(study, braze)).toBe(false);
  study.isOffline = true;
  study.change((batch) => batch.set(braze, 'action', 'Weld'));
  expect(stateOf(study, braze)).toBeUndefined();
  expect(isListed(study, braze)).toBe(true);
});
