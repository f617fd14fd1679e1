// What the history says of a change to a list or a group.

import { expect, test } from 'vitest';

import { fieldAt } from '../study/fields';
import { describe } from '../study/values';
import { fieldName } from '../words/terms';
import { differingParts } from './parts';

const DESIGN = { name: 'Design', uid: 'first' };
const QUALITY = { name: 'Quality', uid: 'second' };

test('elements are compared with themselves, and not with those in their place', () => {
  expect(differingParts([DESIGN, QUALITY], [{ ...QUALITY, role: 'Leader' }])).toEqual([
    { keys: [], old: DESIGN, now: null },
    { keys: ['role'], element: 'Quality', old: undefined, now: 'Leader' },
  ]);
});

test('a lasting id is no change, and is never shown', () => {
  expect(differingParts([DESIGN], [{ ...DESIGN, uid: 'other' }])).toEqual([]);
  const team = fieldAt('study', ['plan', 'team']);
  expect(describe([{ ...DESIGN, skills: ['testing'] }, QUALITY], team)).toBe('Design, Testing; Quality');
});

test('a field is named by its own kind of entry', () => {
  expect([fieldName('item', 'kind'), fieldName('action', 'kind')]).toEqual(['Level', 'Kind of action']);
  expect(fieldName('mode', 'maintenance.task')).toBe('Maintenance: Task');
});
