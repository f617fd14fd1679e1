// Keys pressed at random, in studies with links, gates, shared causes and tied effects.

import { type Person, expect, test } from './site';

const TIED = `Item,Failure mode,Effect,S,Cause,O,D,Action
Valve,Sticks,Flood,9,Dirt,2,2,Filter
,,Noise,3,Wear,5,2,
,,,,Age,1,2,
,Leaks,Flood,9,Dirt,3,3,
Pump,Stops,No flow,7,Dirt,4,4,Strainer
`;

const KEYS = [
  ...[
    'ArrowUp',
    'ArrowDown',
    'ArrowDown',
    'ArrowLeft',
    'ArrowRight',
    'Tab',
    'Tab',
    'Enter',
    'Home',
    'Shift+ArrowDown',
    'Control+ArrowDown',
  ].map((key) => `{${key}}`),
  ...[
    'Alt+c',
    'Alt+e',
    'Alt+m',
    'Alt+a',
    'Alt+f',
    'Alt+i',
    'Alt+ArrowUp',
    'Alt+ArrowDown',
    'Control+Delete',
    'Delete',
    'Control+d',
    'Control+c',
    'Control+v',
    'Control+Shift+v',
    'Control+z',
    'Control+y',
  ].map((key) => `{${key}}`),
  ...['3{Tab}', '7{Enter}', '5{Tab}', '2{Tab}'].map((keys) => `${keys}{Escape}`),
];

async function play(person: Person, seed: number, count: number) {
  for (let step = 0; step < count; step++) {
    seed = (seed * 48271) % 2147483647;
    await person.type(KEYS[seed % KEYS.length]);
  }
}

/** The window is made tall enough for all the lines. */
async function settled({ page }: Person) {
  await page.setViewportSize({ width: 1366, height: 6000 });
  return page.locator('#grid .text').allTextContents();
}

const SEED = Number(process.env.SEED ?? 1);

for (const kind of ['net', 'tied']) {
  test(`what the keys do to a ${kind} study, the server takes, and undo takes back`, async ({ owner }) => {
    await owner.open(
      kind === 'net'
        ? (await owner.api('studies', { example: 'cooling' })).id
        : await owner.upload(TIED, { method: 'iec-60812' }),
    );
    await owner.page.getByLabel('Form', { exact: true }).selectOption('gost-51814');
    await owner.editor.focus();
    const first = await owner.file();
    await play(owner, SEED * 7919 + kind.length, 300);
    expect(await owner.file()).not.toBe(first);
    while (await owner.button('Undo').isEnabled()) await owner.type('{Control+z}'.repeat(10));
    expect(await owner.file()).toBe(first);
  });
}

test('two who press keys at once end with the study that the server has', async ({ site, owner }) => {
  site.expected = /status of 4(09|22)/;
  const [study, other] = [await owner.upload(TIED, { method: 'gost-51814' }), await site.user('colleague')];
  await owner.api(`studies/${study}/members/${other.id}`, { role: 'editor' }, 'PUT');
  for (const person of [owner, other]) await person.open(study);
  await Promise.all([play(owner, SEED * 104729, 200), play(other, SEED * 1299709, 200)]);
  for (const person of [owner, other]) {
    await expect(async () => {
      for (const button of await person.button(/^(Discard|Keep theirs)$/).all()) await button.click();
      expect(await person.page.locator('.saving').textContent()).toBe('Saved');
    }).toPass({ intervals: [20] });
  }
  const witness = await site.user('witness');
  await owner.api(`studies/${study}/members/${witness.id}`, { role: 'viewer' }, 'PUT');
  await witness.open(study);
  for (const person of [owner, other])
    await expect(async () => expect(await settled(person)).toEqual(await settled(witness))).toPass({
      timeout: 10_000,
    });
});
