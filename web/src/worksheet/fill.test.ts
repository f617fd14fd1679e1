// Pasting a block of texts over the worksheet, or as new rows.

import { expect, test } from 'vitest';

import { childrenOf } from '../study/outline';
import { hose, open, sheetOf, shown } from '../testing/studies';
import { fill } from './fill';
import type { Sheet } from './sheet';

const BEFORE = ['Hose|Leaks|Crack|8', 'Hose|Leaks|Bend|10', 'Clamp|Slips|Weak|2'];

function start(): Sheet {
  return sheetOf(open(hose()), ['item', 'mode', 'cause', 'occurrence']);
}

function paste(sheet: Sheet, top: number, left: number, rows: string[], isInserted = false): void {
  const block = rows.map((row) => row.split('|'));
  sheet.study.change((batch) => fill(sheet, batch, top, left, block, isInserted));
}

test('a block overwrites cells as one step of undo', () => {
  const sheet = start();
  paste(sheet, 0, 1, ['Drips|Pore|3', '|Kink|']);
  expect(shown(sheet)).toEqual(['Hose|Drips|Pore|3', 'Hose|Drips|Kink|', BEFORE[2]]);
  sheet.study.turnBack(false);
  expect(shown(sheet)).toEqual(BEFORE);
});

test('rows past the end are added, and a blank or repeated cell continues the row above', () => {
  const sheet = start();
  paste(sheet, 3, 0, ['Pump|Stops|Jam|4', '||Wear|5', 'Pump|Hums|Air|6']);
  expect(shown(sheet).slice(3)).toEqual(['Pump|Stops|Jam|4', 'Pump|Stops|Wear|5', 'Pump|Hums|Air|6']);
  const items = childrenOf(sheet.study.outline.root, 'item');
  expect(items.map((item) => item.children.length)).toEqual([1, 1, 2]);
});

test('new rows go below the cursor', () => {
  const sheet = start();
  paste(sheet, 0, 2, ['Pore|3'], true);
  expect(shown(sheet)).toEqual(BEFORE.toSpliced(1, 0, 'Hose|Leaks|Pore|3'));
});

test.for<[string, number, string[], RegExp]>([
  [
    'a rating off the scale',
    2,
    ['Pore|3', 'Kink|11'],
    /Row 2, column “occurrence”: “11” is not on the scale/,
  ],
  ['two texts for one cell', 1, ['Drips', 'Bursts'], /Row 2.*shared with a row above/],
  ['more columns than are left', 3, ['3|4'], /It has 2 columns, and only 1 /],
])('a block with %s changes nothing', ([, left, rows, reason]) => {
  const sheet = start();
  expect(() => paste(sheet, 0, left, rows)).toThrow(reason);
  expect(shown(sheet)).toEqual(BEFORE);
  expect(sheet.study.queue.waiting).toBe(0);
});
