// Edits to the elements of a list, while a colleague changes the same list.

import { expect, test } from 'vitest';

import { hose, open } from '../testing/studies';
import { recallAll } from '../ui/storage';
import type { Slot } from './batch';
import type { FieldName } from './fields';
import { laidOver } from './lists';
import type { LiveStudy } from './live';
import { get } from './outline';
import type { QueuedBatch } from './queue';
import { elementsOf } from './values';

const DESIGN = { name: 'Design', uid: 'd' };
const QUALITY = { name: 'Quality', uid: 'q' };
const SERVICE = { name: 'Service', uid: 's' };
const TEAM = [DESIGN, QUALITY, SERVICE];
const LEADER = { ...QUALITY, role: 'Leader' };
const ROLE: Slot = { node: 'study', field: 'plan.team', path: [elementsOf(TEAM)[1]!, 'role'] };

function colleagueSets(study: LiveStudy, field: FieldName, value: unknown): void {
  const edits = [{ op: 'set' as const, node: 'study', field, old: get(study.outline.root, field), value }];
  const version = study.queue.version + 1;
  study.queue.receive({ version, batch: 'theirs', edits, user_id: '', user_name: '', made: '' });
}

function studyWith(field: FieldName, value: unknown): LiveStudy {
  const study = open(hose());
  colleagueSets(study, field, value);
  return study;
}

test('a value goes to its element, wherever that now is', () => {
  const study = studyWith('plan.team', [QUALITY, SERVICE]);
  study.change((batch) => batch.put(ROLE, 'Leader', null));
  expect(study.queue.unsent).toMatchObject([{ old: [QUALITY, SERVICE], value: [LEADER, SERVICE] }]);
});

test('an edit that waits does not bring back what a colleague deletes', () => {
  const study = studyWith('plan.team', TEAM);
  study.change((batch) => batch.put(ROLE, 'Leader', null));
  colleagueSets(study, 'plan.team', [QUALITY, SERVICE]);
  expect(get(study.outline.root, 'plan.team')).toEqual([LEADER, SERVICE]);
});

test('text for a deleted element is sent as a change to it, so that the server finds the conflict', () => {
  const study = studyWith('plan.team', [DESIGN, SERVICE]);
  study.change((batch) => batch.put(ROLE, 'Leader', null));
  const sent = { old: [DESIGN, SERVICE, QUALITY], value: [DESIGN, SERVICE, LEADER] };
  expect(study.queue.unsent).toMatchObject([sent]);
  expect(get(study.outline.root, 'plan.team')).toEqual([DESIGN, SERVICE]);
});

test('a plain text is found by its words', () => {
  const study = studyWith('plan.assumptions', ['Dry', 'Level']);
  const dry = elementsOf(['Clean', 'Dry', 'Level'])[1]!;
  study.change((batch) =>
    batch.put({ node: 'study', field: 'plan.assumptions', path: [dry] }, 'Damp', 'Dry'),
  );
  expect(get(study.outline.root, 'plan.assumptions')).toEqual(['Damp', 'Level']);
  colleagueSets(study, 'plan.assumptions', ['Dry']);
  expect(get(study.outline.root, 'plan.assumptions')).toEqual(['Damp']);
});

test('to insist brings back my element, and leaves their other changes', () => {
  const theirs = [{ ...SERVICE, role: 'Guest' }];
  expect(laidOver(TEAM, [DESIGN, LEADER, SERVICE], theirs, true)).toEqual([LEADER, ...theirs]);
});

test('to insist on a cell of the matrix leaves their cell in the same row', () => {
  const rows = (...cells: string[]) => [{ occurrence: 1, cells, uid: 'r' }];
  const merged = laidOver(rows('L', 'L', 'L'), rows('H', 'L', 'L'), rows('L', 'L', 'M'), true);
  expect(merged).toEqual(rows('H', 'L', 'M'));
});

test('a list is still theirs after a change of mine has merged with it', () => {
  const study = studyWith('plan.team', TEAM);
  study.change((batch) => batch.put(ROLE, 'Leader', null));
  const { id } = recallAll<QueuedBatch>('outbox/me/s/').at(-1)!;
  const edits = study.queue.unsent;
  study.queue.receive({ version: 2, batch: id, edits, user_id: 'me', user_name: 'Me', made: '' });
  expect(study.queue.waiting).toBe(0);
  expect(study.authors.get('study plan.team')).toBe('');
});
