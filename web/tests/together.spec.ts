// Several people in one study, and a server that goes away.

import { HOSE, type Person, type Site, expect, test } from './site';

async function meeting(site: Site, owner: Person, role: string) {
  const [study, other] = [await owner.upload(HOSE, { method: 'gost-51814' }), await site.user('colleague')];
  await owner.open(study);
  await owner.visit('Members');
  await owner.page.getByLabel('As', { exact: true }).selectOption(role);
  await owner.button('Add').click();
  await expect(owner.page.getByRole('cell', { name: 'colleague' }).first()).toBeVisible();
  await owner.visit('Worksheet');
  await other.open(study);
  return other;
}

test('two users edit at once', async ({ site, owner }) => {
  site.expected = /status of 409/;
  const other = await meeting(site, owner, 'editor');
  await other.cell('Gauges').click();
  await expect(owner.cell('Gauges')).toContainText('colleague');
  await owner.cell('Seat cracked').click();
  await Promise.all([
    owner.type('{Tab}2{Enter}{Alt+c}Hose is twisted{Enter}'),
    other.type('Air gauge{Tab}3{Enter}'),
  ]);
  for (const person of [owner, other])
    for (const text of ['180', '210', 'Hose is twisted', 'Air gauge'])
      await expect(person.cell(text)).toBeVisible();

  await owner.cell('Pull test').click();
  await owner.type('Load cell');
  await other.cell('Pull test').click();
  await other.type('Torque audit{Enter}');
  await expect(owner.cell('Torque audit')).toBeAttached();
  await owner.type('{Enter}');
  const conflict = owner.page.locator('.refusal');
  await expect(conflict.locator('dt')).toHaveText(['colleague', 'Your value']);
  await expect(conflict.locator('dd')).toHaveText(['Torque audit', 'Load cell']);
  await owner.check('conflict');
  await owner.page.reload();
  await owner.button('Use mine').click();
  await expect(other.cell('Load cell')).toBeVisible();

  await owner.cell('Nut hard to reach').click();
  await owner.type('Nut is hidden');
  await other.cell('Nut hard to reach').click();
  await other.type('{Control+Delete}');
  await expect(owner.cell('Nut hard to reach')).toHaveCount(0);
  await owner.type('{Enter}');
  await expect(conflict).toContainText('Nut is hidden');
  await other.type('{Control+z}');
  await expect(owner.cell('Nut is hidden')).toHaveClass(/refused/);
  await owner.button('Try again').click();
  await expect(other.cell('Nut is hidden')).toBeVisible();
  await expect(other.cell('630')).toBeVisible();
});

test('a viewer cannot edit, but may comment', async ({ site, owner }) => {
  const viewer = await meeting(site, owner, 'viewer');
  await viewer.cell('Seat cracked').click();
  for (const keys of [
    'x{Enter}{ArrowUp}x',
    '{F2}',
    '{Delete}',
    '{Alt+c}',
    '{Control+Delete}',
    '{Alt+ArrowDown}',
  ]) {
    await viewer.type(`{Escape}${keys}`);
    await expect(viewer.strip).toContainText('You are a viewer');
  }
  await viewer.type('{Escape}');
  await viewer.paste('one\ttwo');
  await expect(viewer.strip).toContainText('You are a viewer');
  await viewer.type('{F4}');
  await viewer.page.getByLabel('Your comment').fill('Is 8 not too high?');
  await viewer.button('Send').click();
  await expect(owner.page.locator('#grid .comments')).toHaveText('1');
  await viewer.check('viewer');
  await viewer.visit('Plan');
  await expect(viewer.page.getByLabel('Title')).not.toBeEditable();
  expect((await owner.api(`studies/${owner.study}/status`)).version).toBe(0);

  await owner.api(`studies/${owner.study}/members/${viewer.id}`, { role: 'editor' }, 'PUT');
  await expect(viewer.page.getByLabel('Title')).toBeEditable();
});

test('a restart of the server during typing loses nothing', async ({ site, owner }) => {
  site.expected = /net::ERR_/;
  await owner.open(await owner.upload(HOSE, { method: 'gost-51814' }));
  await owner.cell('Seat cracked').click();
  await owner.type('Seat is por');
  await site.kill();
  await owner.type('ous{Tab}3{Enter}{Alt+c}Hose is twisted{Enter}Wrong{Enter}{Control+z}');
  await expect(owner.page.locator('.banner')).toContainText('No connection');
  await expect(owner.cell('Hose is twisted')).toBeVisible();
  await expect(owner.cell('720')).toHaveCount(0);
  await expect(owner.cell('24')).toBeVisible();
  await owner.check('offline');
  await site.start();
  await expect(owner.page.locator('.banner')).toHaveCount(0);
  await expect(owner.cell('270')).toBeVisible();

  await site.kill();
  await owner.cell('Gauges').click();
  await owner.type('Air gauge{Enter}');
  await owner.cell('Pull test').click();
  await owner.type('Load ce');
  await owner.page.goto('about:blank');
  await site.start();
  await owner.page.goBack();
  await expect(owner.editor).toHaveValue('Load ce');
  await owner.type('ll{Enter}');
  expect(await owner.rows('cause', 'occurrence')).toEqual([
    'Seat is porous|3',
    'Tube out of tolerance|7',
    'Hose is twisted|',
    'Nut hard to reach|9',
    'Spring is weak|2',
  ]);
  expect(await owner.file()).toMatch(/Air gauge[^]*Load cell/);
});

test('a batch whose answer is lost is applied once', async ({ site, owner }) => {
  site.expected = /net::ERR_/;
  await owner.open(await owner.upload(HOSE));
  await owner.page.route('**/edits*', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await owner.page.route('**/events*', (route) => route.abort(), { times: 1 });
  await owner.page.reload();
  await owner.cell('Spring is weak').click();
  await owner.type('{Alt+c}Spring is missing{Enter}');
  await owner.page.reload();
  expect((await owner.rows('cause')).slice(3)).toEqual(['Spring is weak', 'Spring is missing']);
});
