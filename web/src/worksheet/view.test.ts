// Sorting and filtering the worksheet.

import { expect, test } from 'vitest';

import type { LiveStudy } from '../study/live';
import { hose, open, scored, sheetOf } from '../testing/studies';
import type { Sheet } from './sheet';
import type { Wish } from './view';

function study(): LiveStudy {
  const actions = [{ action: 'Braze', is_real: true, is_open: true, is_overdue: false }];
  return open(hose(), {
    Crack: scored(720, { needs_action: true, actions }),
    Bend: scored(null),
    Weak: scored(90),
  });
}

function causes(sheet: Sheet): string[] {
  return sheet.lines.slice(0, -1).map(({ cause }) => sheet.study.outline.name(cause));
}

test.for<[Wish, string[]]>([
  [{ sort: { column: 'occurrence', isDescending: false } }, ['Weak', 'Crack', 'Bend']],
  [{ sort: { column: 'rpn', isDescending: false } }, ['Weak', 'Crack', 'Bend']],
  [{ sort: { column: 'rpn', isDescending: true } }, ['Crack', 'Weak', 'Bend']],
  [{ filters: { occurrence: '>=8' } }, ['Crack', 'Bend']],
  [{ filters: { occurrence: '<8' } }, ['Weak']],
  [{ filters: { occurrence: '1' } }, []],
  [{ search: 'LEAK bend' }, ['Bend']],
  [{ quick: 'action' }, ['Crack']],
  [{ quick: 'unrated' }, ['Bend']],
  [{ quick: 'open' }, ['Crack']],
])('%j gives %j', ([wish, expected]) => {
  const sheet = sheetOf(study(), ['mode', 'cause', 'occurrence', 'rpn']);
  sheet.wish(wish);
  expect(causes(sheet)).toEqual(expected);
});

test('dates sort by the calendar, however they are written', () => {
  const live = study();
  const dates = { Crack: '01.02.2027', Bend: '3/15/2020', Weak: '2026-12-31' };
  live.change((batch) => {
    for (const [node, date] of Object.entries(dates)) batch.put({ node, field: 'own.Checked' }, date);
  });
  const sheet = sheetOf(live, ['cause', 'own.Checked']);
  sheet.wish({ sort: { column: 'own.Checked', isDescending: false } });
  expect(causes(sheet)).toEqual(['Bend', 'Weak', 'Crack']);
});

test('an edited row stays put, and a new one is shown after the row before it', () => {
  const sheet = sheetOf(study(), ['cause', 'occurrence']);
  sheet.wish({ sort: { column: 'occurrence', isDescending: true }, filters: { occurrence: '>5' } });
  const { nodes } = sheet.study.outline;
  sheet.study.change((batch) => {
    batch.set(nodes.get('Bend')!, 'occurrence', 1);
    batch.insert(nodes.get('Leaks')!, 'cause', { cause: 'Pore' });
  });
  expect(causes(sheet)).toEqual(['Bend', 'Pore', 'Crack']);
});
