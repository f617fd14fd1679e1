// What one step of the user sends to the server.

import { expect, test } from 'vitest';

import { hose, open } from '../testing/studies';
import { Batch } from './batch';
import { Outline, treeOf } from './outline';

function start(): { batch: Batch; outline: Outline } {
  const outline = new Outline(hose());
  return { batch: new Batch(outline), outline };
}

test('an unchanged value is not sent, and of two in a row only the last', () => {
  const { batch, outline } = start();
  const crack = outline.nodes.get('Crack')!;
  batch.set(crack, 'cause', 'Crack');
  batch.set(crack, 'occurrence', 5);
  batch.set(crack, 'occurrence', 3);
  expect(batch.edits).toEqual([{ op: 'set', node: 'Crack', field: 'occurrence', old: 8, value: 3 }]);
});

test('a new node goes out with its fields, in one edit', () => {
  const { batch, outline } = start();
  const cause = batch.insert(outline.nodes.get('Slips')!, 'cause');
  batch.set(cause, 'cause', 'Rust');
  expect(batch.edits).toMatchObject([{ op: 'insert', node: { id: cause.id, fields: { cause: 'Rust' } } }]);
});

test('the old value is the one that the user saw, so that the server finds a conflict', () => {
  const { batch } = start();
  batch.put({ node: 'Crack', field: 'occurrence' }, 3, 6);
  expect(batch.edits).toMatchObject([{ old: 6, value: 3 }]);
});

test('text for a node that is gone is still sent, so that the refusal keeps it', () => {
  const { batch } = start();
  batch.put({ node: 'Gone', field: 'cause' }, 'Pore', 'Crack');
  expect(batch.edits).toEqual([{ op: 'set', node: 'Gone', field: 'cause', old: 'Crack', value: 'Pore' }]);
});

test('a step that fails half way leaves nothing behind', () => {
  const study = open(hose());
  const fail = (batch: Batch) => {
    batch.set(study.outline.nodes.get('Crack')!, 'occurrence', 3);
    batch.insert(study.outline.root, 'item');
    throw new Error('Refused');
  };
  expect(() => study.change(fail)).toThrow('Refused');
  expect(treeOf(study.outline.root)).toEqual(hose());
  expect(study.queue.waiting).toBe(0);
});

test('a gate that is entered together with a cause goes out as it was entered', () => {
  const study = open(hose());
  const slips = study.outline.nodes.get('Slips')!;
  study.change((batch) => {
    batch.set(slips, 'gate', '3 of 4');
    batch.insert(slips, 'cause');
  });
  expect(study.queue.unsent).toMatchObject([{ value: '3 of 4' }, { op: 'insert' }]);
});
