// A changed scale takes the matrix and the limits with it.

import { expect, test } from 'vitest';

import type { Method } from '../study/method';
import { withScale } from './reshape';

const METHOD: Method = {
  name: 'small',
  'rank-by': 'matrix',
  'severity-rule': 'worst',
  'needs-action': { 'severity-from': 3 },
  scales: {
    severity: { min: 1, max: 3, steps: [{ value: 3, words: ['Grave'] }] },
    occurrence: { min: 1, max: 2 },
  },
  matrix: {
    classes: [{ id: 'L' }, { id: 'M' }, { id: 'H' }],
    severity: ['Grave', [1, 2]],
    rows: [
      { occurrence: 2, cells: ['H', 'M'] },
      { occurrence: 1, cells: ['M', 'L'] },
    ],
  },
};

function cells({ matrix }: Method): string[] | undefined {
  return matrix?.rows.map((row) => row.cells.join(''));
}

test('a new step takes the classes of the nearest old one', () => {
  expect(cells(withScale(METHOD, 'severity', { min: 1, max: 4 }))).toEqual(['MMHH', 'LLMM']);
});

test('a shorter scale drops the steps beyond it, and keeps its limit on the scale', () => {
  const method = withScale(METHOD, 'severity', { ...METHOD.scales.severity!, max: 2 });
  expect(cells(method)).toEqual(['MM', 'LL']);
  expect(method.scales.severity?.steps).toEqual([]);
  expect(method['needs-action']).toEqual({ 'severity-from': 2 });
});
