// The four edits on the tree of a study, and their inverses.

import { expect, test } from 'vitest';

import { hose, node } from '../testing/studies';
import { type Edit, Outline, treeOf } from './outline';
import { rowsOf } from './rows';

const EDITS: Edit[] = [
  { op: 'set', node: 'Crack', field: 'reliability.rate', old: null, value: '2 FIT' },
  { op: 'insert', to: { parent: 'Slips', before: 'Weak' }, node: node('cause', 'Rust') },
  { op: 'move', node: 'Bend', to: { parent: 'Slips' } },
  { op: 'delete', node: 'Leaks' },
];

test('edits change the rows, and their inverses restore the study', () => {
  const outline = new Outline(hose());
  const back = outline.applyAll(EDITS);
  const rows = rowsOf(outline.root).map(({ number, item, cause }) => [number, item?.id, cause?.id]);
  expect(rows).toEqual([
    [0, 'Hose', undefined],
    [1, 'Clamp', 'Rust'],
    [2, 'Clamp', 'Weak'],
    [3, 'Clamp', 'Bend'],
  ]);
  expect(outline.nodes.has('Braze')).toBe(false);
  outline.applyAll(back);
  expect(treeOf(outline.root)).toEqual(hose());
});

test.for<[string, Edit]>([
  ['a change of what is gone', { op: 'set', node: 'Gone', field: 'cause', old: null, value: 'x' }],
  ['a second node of one id', { op: 'insert', to: { parent: 'Slips' }, node: node('cause', 'Crack') }],
  ['a node in what is gone', { op: 'insert', to: { parent: 'Gone' }, node: node('cause', 'Rust') }],
  ['a move into itself', { op: 'move', node: 'Hose', to: { parent: 'Leaks' } }],
])('%s does nothing', ([, edit]) => {
  const outline = new Outline(hose());
  expect(outline.apply(edit)).toBeUndefined();
  expect(treeOf(outline.root)).toEqual(hose());
});

test('a link gives a cause its name and the lower mode an outcome, until it is deleted', () => {
  const outline = new Outline(hose());
  const slips = outline.nodes.get('Slips')!;
  const link = { id: 'link', kind: 'cause' as const, fields: { ref: 'Slips' } };
  outline.apply({ op: 'insert', to: { parent: 'Leaks' }, node: link });
  expect(outline.trail(outline.nodes.get('link'))).toBe('Hose › Leaks › Slips');
  expect(outline.outcomes(slips).map((outcome) => outline.tieTo(outcome))).toEqual(['Leaks']);
  outline.apply({ op: 'delete', node: 'Hose' });
  expect(outline.outcomes(slips)).toEqual([]);
});

test('typing does not count as a change of shape, and a tie does', () => {
  const outline = new Outline(hose());
  outline.apply({ op: 'set', node: 'Crack', field: 'cause', old: 'Crack', value: 'Pore' });
  expect(outline.shape).toBe(0);
  outline.apply({ op: 'set', node: 'Crack', field: 'leads-to', old: null, value: 'Spill' });
  expect(outline.shape).toBe(1);
});
