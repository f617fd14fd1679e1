// What a team does, from the first link to the signed document.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

import { HOSE, PASSWORD, expect, test } from './site';

const SHEET = `Item;Failure mode;Effect;S;Cause;O;Detection control;Xq;RPN
Clamp;Works loose;Hose rattles;3;Spring is weak;2;Pull test;4;24
Hose;Joint leaks;Fluid on the road;8;Seat cracked;8;Visual check;9;576
;;;;Tube out of tolerance;7;Gauges;6;363
;;;;Nut hard to reach;2;Torque wrench;3;48
`;

test('import, mend a finding, add an action, close it, approve, and download the PDF', async ({ site }) => {
  const me = await site.visitor();
  const { page } = me;
  await page.goto(site.link);
  await page.getByLabel('Full name').fill('Quality engineer');
  await page.getByLabel('Login').fill('quality');
  await page.getByLabel('New password').fill(PASSWORD);
  await me.button('Create').click();

  await expect(page.getByText('No studies yet')).toBeVisible();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'steering.csv'));
    return transfer;
  }, SHEET);
  await page.locator('main').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByLabel('Role of column E')).toHaveValue('cause');
  await page.getByLabel('Role of column H').selectOption('');
  await page.getByLabel('Role of column H').selectOption('detection');
  await page.getByLabel('Method').selectOption('gost-51814');
  await expect(page.locator('.sample')).toHaveAttribute('aria-busy', 'false');
  await me.button('Import the study').click();

  await expect(page.getByRole('row').nth(1)).toContainText('Seat cracked');
  await expect(me.cell('336')).toHaveClass(/error/);
  await me.cell('336').click();
  await expect(me.strip).toContainText('363');
  await me.button('Take the computed value').click();
  await expect(me.cell('336')).not.toHaveClass(/error/);

  await me.cell('Seat cracked').click();
  await me.type('{Alt+a}Braze the seat{Tab}Quality engineer{Tab}2099-01-31{Enter}');
  await me.saved();
  await me.button('Quality engineer').click();
  await me.visit('My actions');
  await me.visit('Braze the seat');
  await me.button('Close…').click();
  await page.getByLabel('Evidence').fill('Test report 17');
  await me.button('Mark as done').click();
  await expect(page.getByRole('alert')).toContainText('at least one rating');
  await page.getByLabel('Occurrence (new)').selectOption('3');
  await page.getByLabel('Detection (new)').selectOption('2');
  await me.button('Mark as done').click();
  await expect(page.getByRole('row', { name: /Joint leaks/ })).toContainText('576 → 48');

  await me.saved();
  await me.visit('Sign-off');
  await page.getByLabel('Name of the new revision').fill('A');
  await me.button('Freeze a revision').click();
  for (const step of ['Confirm', 'Approve']) {
    await me.button(step).click();
    await me.button('Sign').click();
  }
  await expect(page.getByRole('banner')).toContainText('Approved');
  const fetch = async (name: string) => {
    const [download] = await Promise.all([page.waitForEvent('download'), me.button(name).click()]);
    return [download.suggestedFilename(), await download.path()];
  };
  const [[name, pdf], [, file]] = [await fetch('PDF'), await fetch('Study file')];
  const text = execFileSync('pdftotext', [pdf, '-'], { encoding: 'utf8' }).replace(/\s+/g, ' ');
  expect(name).toBe('steering A.pdf');
  for (const part of [
    'Braze the seat',
    '576',
    'Quality engineer',
    createHash('sha256').update(readFileSync(file)).digest('hex'),
  ])
    expect(text).toContain(part);

  await me.visit('Worksheet');
  await me.cell('Gauges').click();
  await me.type('Air gauge{Enter}');
  await expect(page.getByRole('banner')).toContainText('Draft');
  await me.visit('Sign-off');
  await expect(page.locator('del')).toHaveText('Gauges');
  await expect(page.locator('ins')).toHaveText('Air gauge');
});

test('a new study by keyboard alone', async ({ owner }) => {
  const { page } = owner;
  await page.goto('/');
  await expect(owner.button('From a method')).toBeVisible();
  while (!(await owner.button('From a method').evaluate((button) => button === document.activeElement)))
    await owner.type('{Tab}');
  await owner.type('{Enter}Steering{Tab}{Tab}GOST{Shift+Tab}{Shift+Tab}{Enter}');
  await expect(owner.editor).toBeFocused();
  await owner.type(
    'Hose{Tab}Carry fluid{Tab}Joint leaks{Tab}Fluid on the road{Tab}10{Tab}{Escape}{ArrowLeft}{ArrowRight}',
  );
  await owner.type('Seat cracked{Tab}8{Tab}Visual check{Tab}9{Enter}');
  await owner.type('Tube out of tolerance{Tab}7{Tab}Gauges{Tab}6{Enter}');
  await owner.type('Nut hard to reach{Tab}9{Tab}Torque wrench{Tab}7{Enter}');
  await owner.type('{ArrowUp}{Alt+e}Steering is heavy{Tab}7{Enter}');
  await owner.type('{Alt+m}Bursts{Tab}No steering{Tab}9{Tab}Wall is thin{Tab}2{Tab}{Tab}3{Enter}');
  for (const rpn of ['720', '420', '630', '54']) await expect(owner.cell(rpn)).toBeVisible();
  await expect(owner.cell('Joint leaks')).toHaveAttribute('rowspan', '3');
  await expect(owner.cell('Hose')).toHaveAttribute('rowspan', '4');
  expect(await owner.rows('item', 'function', 'mode', 'effects', 'cause', 'rpn')).toEqual([
    'Hose|Carry fluid|Joint leaks|Fluid on the road,Steering is heavy|Seat cracked|720',
    'Hose|Carry fluid|Joint leaks|Fluid on the road,Steering is heavy|Tube out of tolerance|420',
    'Hose|Carry fluid|Joint leaks|Fluid on the road,Steering is heavy|Nut hard to reach|630',
    'Hose|Carry fluid|Bursts|No steering|Wall is thin|54',
  ]);
});

test('an invitation, a token, a new password and a lost session', async ({ site, owner }) => {
  site.expected = /status of 401/;
  await owner.page.goto('/#/users');
  await owner.page.getByLabel('Full name').fill('Designer');
  await owner.button('Invite').click();
  const guest = await site.visitor();
  await guest.page.goto(await owner.page.getByLabel('shown only once').inputValue());
  await guest.page.getByLabel('Login').fill('designer');
  await guest.page.getByLabel('New password').fill(PASSWORD);
  await guest.type('{Enter}');
  await guest.button('Designer').click();
  await guest.visit('Password and tokens');
  await guest.page.getByLabel('What it is for').fill('Nightly export');
  await guest.button('Make a token').click();
  const headers = { Authorization: `Bearer ${await guest.page.getByLabel('shown only once').inputValue()}` };
  const status = async () => (await fetch(`${site.url}api/studies`, { headers })).status;
  expect(await status()).toBe(200);
  await guest.type('{Escape}');
  await guest.button('Revoke').click();
  await expect.poll(status).toBe(401);
  await guest.page.getByLabel('Present password').fill(PASSWORD);
  await guest.page.getByLabel('New password').fill('another long one');
  await guest.button('Change the password').click();
  await expect(guest.page.getByRole('status')).toContainText('is changed');

  // Or else the cursor, and not the edit, might be the first to find the session gone.
  await guest.page.route('**/presence*', (route) => route.fulfill({ status: 204 }));
  await guest.open(await guest.upload(HOSE));
  await guest.cell('Gauges').click();
  await guest.page.context().clearCookies();
  await guest.type('Air gauge{Enter}');
  await guest.page.getByLabel('Login').fill('designer');
  await guest.page.getByLabel('Password').fill(PASSWORD);
  await guest.type('{Enter}');
  await expect(guest.page.getByRole('alert')).toBeVisible();
  await guest.page.getByLabel('Password').fill('another long one');
  await guest.type('{Enter}');
  expect(await guest.file()).toContain('Air gauge');
});
