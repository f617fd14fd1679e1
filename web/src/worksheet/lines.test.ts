// How the net of a study is laid out as lines, and which of them a cell spans.

import { expect, test } from 'vitest';

import { METHOD, hose, open, sheetOf, shown } from '../testing/studies';
import { extent, relocate } from './lines';

test('effects stand beside causes, and actions get lines only where they are shown', () => {
  const study = open(hose());
  expect(shown(sheetOf(study, ['mode', 'effect', 'cause']))).toEqual([
    'Leaks|Spill|Crack',
    'Leaks|Heavy|Bend',
    'Slips||Weak',
  ]);
  expect(shown(sheetOf(study, ['cause', 'action']))).toEqual(['Crack|Braze', 'Crack|Test', 'Bend|', 'Weak|']);
});

test('where a row takes its own severity, a cause stands beside its effect, and no effect is lost', () => {
  const study = open(hose({ ...METHOD, 'severity-rule': 'row' }));
  study.change((batch) => {
    for (const cause of ['Crack', 'Bend']) batch.tie(study.outline.nodes.get(cause)!, ['Heavy']);
  });
  expect(shown(sheetOf(study, ['effect', 'cause']))).toEqual([
    'Heavy|Crack',
    'Heavy|Bend',
    'Spill|',
    '|Weak',
  ]);
});

test('a tie to a deleted effect does not count while the server has not answered', () => {
  const study = open(hose({ ...METHOD, 'severity-rule': 'row' }));
  const { nodes } = study.outline;
  study.change((batch) => batch.tie(nodes.get('Crack')!, ['Heavy']));
  study.change((batch) => batch.remove(nodes.get('Heavy')!));
  expect(shown(sheetOf(study, ['effect', 'cause']))).toEqual(['Spill|Crack', 'Spill|Bend', '|Weak']);
});

test('a cell spans the lines of its entry', () => {
  const { lines } = sheetOf(open(hose()), ['mode', 'cause', 'action']);
  expect(extent(lines, 1, 'mode')).toEqual([0, 2]);
  expect(extent(lines, 1, 'cause')).toEqual([0, 1]);
  expect(extent(lines, 1, 'action')).toEqual([1, 1]);
});

test('a line is found again after one above it is deleted', () => {
  const study = open(hose());
  const sheet = sheetOf(study, ['mode', 'cause']);
  const [crack, , weak] = sheet.lines;
  study.change((batch) => batch.remove(crack!.cause!));
  expect(relocate(sheet.lines, weak)).toBe(1);
  expect(relocate(sheet.lines, crack)).toBe(-1);
});
