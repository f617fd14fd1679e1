// The queue of edits, against a server whose every answer the test chooses.

import { beforeEach, expect, test, vi } from 'vitest';

import { hose } from '../testing/studies';
import { type Edit, Outline, get, treeOf } from './outline';
import { type Change, EditQueue } from './queue';

interface Request {
  url: string;
  body: { id: string; edits?: Edit[]; version?: number };
  answer: (response: Response) => void;
  fail: (reason: Error) => void;
}

let requests: Request[];

beforeEach(() => {
  vi.useFakeTimers();
  requests = [];
  const fetch = (url: string, { body }: { body: string }) =>
    new Promise((answer, fail) => {
      requests.push({ url, body: JSON.parse(body) as Request['body'], answer, fail });
    });
  vi.stubGlobal('fetch', fetch);
});

function rate(cause: string, old: number, value: number): Edit[] {
  return [{ op: 'set', node: cause, field: 'occurrence', old, value }];
}

function change(version: number, batch: string, edits: Edit[]): Change {
  return { version, batch, edits, user_id: '', user_name: '', made: '' };
}

/** The study as a tab has it that has just been opened. */
function tab(user = 'me') {
  const outline = new Outline(hose());
  const queue = new EditQueue(outline, 0, 's', user, () => {});
  return {
    queue,
    outline,
    enter: (edits: Edit[]) => queue.enter(edits, outline.applyAll(edits)),
    occurrence: (cause: string) => get(outline.nodes.get(cause), 'occurrence'),
  };
}

async function reply(status: number, content: object): Promise<void> {
  const response = { ok: status === 200, status, json: () => Promise.resolve(content) };
  requests.at(-1)!.answer(response as Response);
  await vi.advanceTimersByTimeAsync(0);
}

async function accept(version: number, edits = requests.at(-1)!.body.edits!): Promise<void> {
  await reply(200, change(version, requests.at(-1)!.body.id, edits));
}

test('batches show at once, and are sent one at a time', async () => {
  const { queue, enter, occurrence } = tab();
  enter(rate('Crack', 8, 5));
  enter(rate('Crack', 5, 3));
  expect(occurrence('Crack')).toBe(3);
  expect(requests).toHaveLength(1);
  await accept(1);
  expect(occurrence('Crack')).toBe(3);
  await accept(2);
  expect(requests.map(({ body }) => body.edits)).toEqual([rate('Crack', 8, 5), rate('Crack', 5, 3)]);
  expect(queue).toMatchObject({ waiting: 0, version: 2 });
  expect(Object.keys(localStorage)).toEqual([]);
});

test('a batch without an answer is sent again under the same id', async () => {
  const { queue, enter } = tab();
  enter(rate('Crack', 8, 5));
  requests[0]!.fail(new Error('No connection'));
  await vi.advanceTimersByTimeAsync(0);
  expect(queue.delay?.status).toBe(0);
  await vi.advanceTimersByTimeAsync(2000);
  expect(requests[1]!.body).toEqual(requests[0]!.body);
  await accept(1);
  expect(queue).toMatchObject({ waiting: 0, delay: undefined });
});

test('what is unsent outlasts a reload, in its order and for its user alone', () => {
  const { enter } = tab();
  enter(rate('Crack', 8, 5));
  enter(rate('Crack', 5, 3));
  expect(tab().occurrence('Crack')).toBe(3);
  expect(tab('other').occurrence('Crack')).toBe(8);
});

test("a refusal brings out the other's value, and is kept until it is dismissed", async () => {
  const { queue, enter, occurrence } = tab();
  enter(rate('Crack', 8, 5));
  queue.receive(change(1, 'theirs', [...rate('Crack', 8, 9), ...rate('Weak', 2, 4)]));
  expect(['Crack', 'Weak'].map(occurrence)).toEqual([5, 4]);
  await reply(409, { code: 'conflict', message: 'Changed meanwhile' });
  expect(['Crack', 'Weak'].map(occurrence)).toEqual([9, 4]);
  expect(queue.canUndo).toBe(false);
  expect(tab().queue.refused).toMatchObject([{ edits: rate('Crack', 8, 5), refusal: { code: 'conflict' } }]);
  queue.dismiss(queue.refused[0]!);
  expect(tab().queue.refused).toEqual([]);
});

test('an answer that overtakes the stream waits for the change before it', async () => {
  const { queue, enter, occurrence } = tab();
  enter(rate('Crack', 8, 5));
  await accept(2);
  expect(queue).toMatchObject({ waiting: 1, version: 0 });
  queue.receive(change(1, 'theirs', rate('Weak', 2, 4)));
  queue.receive(change(2, requests[0]!.body.id, rate('Crack', 8, 5)));
  expect(queue).toMatchObject({ waiting: 0, version: 2 });
  expect(['Crack', 'Weak'].map(occurrence)).toEqual([5, 4]);
  expect(requests).toHaveLength(1);
});

test('an undo of an unanswered batch names its version once that is known', async () => {
  const { queue, enter, occurrence } = tab();
  enter(rate('Crack', 8, 5));
  queue.turnBack(false);
  expect(occurrence('Crack')).toBe(8);
  await accept(1);
  expect(requests[1]!.url).toContain('/undo');
  expect(requests[1]!.body.version).toBe(1);
  await accept(2, rate('Crack', 5, 8));
  queue.turnBack(true);
  expect(occurrence('Crack')).toBe(5);
  expect(requests[2]!.body.version).toBe(2);
});

test("a later delete knows of the server's repairs, and not of a colleague's change", async () => {
  const { queue, outline, enter } = tab();
  const remove = (node: string): Edit[] => [{ op: 'delete', node, old: treeOf(outline.nodes.get(node)!) }];
  const gate = (old: string | null, value: string | null): Edit => ({
    op: 'set',
    node: 'Leaks',
    field: 'gate',
    old,
    value,
  });
  queue.receive(change(1, 'theirs', [gate(null, 'and')]));
  enter(remove('Crack'));
  enter(remove('Leaks'));
  queue.receive(change(2, 'theirs', rate('Bend', 10, 4)));
  await accept(3, [...requests[0]!.body.edits!, gate('and', null)]);
  const { old } = requests[1]!.body.edits![0] as Extract<Edit, { op: 'delete' }>;
  expect(old?.fields).toEqual({ mode: 'Leaks' });
  expect(old?.children?.at(-1)?.fields).toEqual({ cause: 'Bend', occurrence: 10 });
});

test('a later tie to a deleted shared effect goes to the one that took over', async () => {
  const { queue, enter } = tab();
  const shared = { id: 'Same', kind: 'effect' as const, fields: { ref: 'Spill' } };
  const tie = (value: string): Edit[] => [{ op: 'set', node: 'Weak', field: 'leads-to', old: null, value }];
  queue.receive(change(1, 'theirs', [{ op: 'insert', to: { parent: 'Slips' }, node: shared }]));
  enter([{ op: 'delete', node: 'Spill' }]);
  enter(tie('Spill'));
  await accept(2, [
    ...requests[0]!.body.edits!,
    { op: 'set', node: 'Same', field: 'ref', old: 'Spill', value: null },
  ]);
  expect(requests[1]!.body.edits).toEqual(tie('Same'));
});

test('the page knows when a batch could not be put into storage', () => {
  const { queue, enter } = tab();
  vi.stubGlobal('localStorage', undefined);
  enter(rate('Crack', 8, 5));
  expect(queue.isAllKept).toBe(false);
});
