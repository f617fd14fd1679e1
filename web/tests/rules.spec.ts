// The page says of a study what the terminal says of it.

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { BINARY, type Person, expect, test } from './site';

const SHEET = `Item,Failure mode,Effect,S,Cause,O,D,Recommended action,Responsible,Due date
Hose,Joint leaks,Fluid on the road,10,Seat cracked,8,9,Braze the seat,Design,2099-01-31
,,,,Tube out of tolerance,7,6,Add a gauge,Quality,2099-02-28
,,,,Nut hard to reach,9,7,Move the nut,Design,2099-03-31
`;

/** Each action that `fmea actions` lists for the study as it now is, with whether it is overdue. */
async function inTerminal(person: Person, folder: string): Promise<string[]> {
  const file = join(folder, 'study.fmea.yaml');
  writeFileSync(file, await person.file());
  const printed = execFileSync(BINARY, ['actions', file, '--json'], { encoding: 'utf8', stdio: 'pipe' });
  const actions: { action: string; overdue: boolean }[] = JSON.parse(printed).actions;
  return actions.map(({ action, overdue }) => `${action}|${overdue}`).sort();
}

async function replace(person: Person, old: string, text: string) {
  await person.cell(old).click();
  await person.type(`${text}{Enter}`);
  await person.saved();
}

test('“None at present” is no action', async ({ site, owner }) => {
  const { page } = owner;
  await owner.open(await owner.upload(SHEET, { method: 'gost-51814' }));
  const open = page.getByRole('gridcell', { name: 'Open', exact: true });
  await expect(open).toHaveCount(3);
  await replace(owner, 'Add a gauge', 'None at present');
  await expect(open).toHaveCount(2);
  expect(await inTerminal(owner, site.folder)).toEqual(['Braze the seat|false', 'Move the nut|false']);

  await page.locator('select', { hasText: 'With open actions' }).selectOption('open');
  await expect(owner.cell('Tube out of tolerance')).toHaveCount(0);
  await expect(owner.cell('Nut hard to reach')).toBeVisible();

  await owner.visit('Actions');
  await expect(page.locator('.actions textarea')).toHaveText(['Braze the seat', 'Move the nut']);
  await expect(owner.button(/Rows that need an action and have none/)).toContainText('1');
});

test('3/15/2020 is a date, and is overdue; 01/04/2020 is no certain date', async ({ site, owner }) => {
  const { page } = owner;
  await owner.open(await owner.upload(SHEET, { method: 'gost-51814' }));
  await replace(owner, '2099-02-28', '01/04/2020');
  await replace(owner, '2099-03-31', '3/15/2020');
  expect(await inTerminal(owner, site.folder)).toEqual([
    'Add a gauge|false',
    'Braze the seat|false',
    'Move the nut|true',
  ]);

  await owner.visit('Actions');
  await owner.button('By due date').click();
  await expect(page.locator('.actions .group, .actions textarea')).toHaveText([
    'Overdue',
    'Move the nut',
    '2099-01',
    'Braze the seat',
    'No due date',
    'Add a gauge',
  ]);
  const late = page.getByRole('row').filter({ has: page.locator('.badge', { hasText: 'Overdue' }) });
  await expect(late).toHaveText([/Move the nut/]);
  await owner.check('by-due-date');

  await page.goto('/#/actions');
  await owner.button('Everyone’s').click();
  await expect(late).toHaveText([/Move the nut/]);
});

test('an action that is typed without a connection is listed, and judged later', async ({ site, owner }) => {
  const { page } = owner;
  site.expected = /net::ERR_/;
  await owner.open(await owner.upload(SHEET, { method: 'gost-51814' }));
  await site.kill();
  await owner.cell('2099-03-31').click();
  await owner.type('3/15/2020{Enter}');
  await owner.visit('Actions');
  await owner.button('By due date').click();
  await expect(page.locator('.actions .group')).toHaveText(['Waiting for the server']);
  await expect(page.locator('.actions textarea')).toHaveCount(3);
  await site.start();
  await expect(page.locator('.actions .group')).toHaveText(['Overdue', '2099-01', '2099-02']);
});

test('the matrix has the classes of IEC 60812:2006', async ({ owner }) => {
  const sheet = 'Failure mode,Effect,S,Cause,O\nLeaks,Spill,2,Wear,2\n,,,Crack,5\n';
  await owner.open(await owner.upload(sheet, { method: 'iec-60812-2006-matrix' }));
  await owner.visit('Risk');
  await expect(owner.page.locator('.matrix td small')).toHaveText([...'UIIITUIITUUINTUUNNTT']);
  await expect(owner.page.locator('.bars .stretch')).toHaveText(['intolerable', 'tolerable']);
  await owner.check('matrix');
});
