// What the cells show of the study and of the server's results.

import { expect, test } from 'vitest';

import { METHOD, hose, open, scored, sheetOf, shown } from '../testing/studies';
import { slotOf } from './cells';

const OPEN = { is_real: true, is_open: true, is_overdue: false };

test("an action's column and its status are the server's word", () => {
  const actions = [
    { action: 'Braze', ...OPEN, is_real: false, is_open: false },
    { action: 'Test', ...OPEN, kind: 'detect' as const },
  ];
  const study = open(hose(), { Crack: scored(720, { actions }) });
  const lines = shown(sheetOf(study, ['prevention-action', 'detection-action', 'status']));
  expect(lines.slice(0, 2)).toEqual(['Braze||', '|Test|Open']);
});

test('a class is shown by the name that the server gives it', () => {
  const ranked = { class: 'U', grade: { name: 'undesirable', place: 3 } };
  const study = open(hose({ ...METHOD, 'rank-by': 'matrix' }), { Crack: scored(null, { ranked }) });
  expect(shown(sheetOf(study, ['cause', 'score']))[0]).toBe('Crack|undesirable');
});

test('without a connection, a changed mode shows no old scores, and the others keep theirs', () => {
  const study = open(hose(), { Crack: scored(720), Bend: scored(420), Weak: scored(24) });
  const sheet = sheetOf(study, ['cause', 'rpn']);
  study.isOffline = true;
  study.change((batch) => batch.put({ node: 'Spill', field: 'severity' }, 5));
  expect(shown(sheet)).toEqual(['Crack|…', 'Bend|…', 'Weak|24']);
});

test('a shared cause is changed where it is written, and its rating in its own row', () => {
  const study = open(hose());
  const sheet = sheetOf(study, ['cause', 'occurrence']);
  const slips = study.outline.nodes.get('Slips')!;
  const shared = study.change((batch) => batch.insert(slips, 'cause', { ref: 'Crack' }));
  expect(shown(sheet)[3]).toBe('Crack|');
  expect(sheet.columns.map((column) => slotOf(sheet, sheet.lines[3]!, column)?.node)).toEqual([
    'Crack',
    shared.id,
  ]);
});
