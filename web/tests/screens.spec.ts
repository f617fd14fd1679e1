// The screens around the worksheet.

import { HOSE, expect, test } from './site';

test('the tree is built by keys and by dragging, and the net links its modes', async ({ owner }) => {
  const { page } = owner;
  const node = (name: string) => page.getByRole('treeitem', { name, exact: true });
  await owner.open(await owner.upload(HOSE, { method: 'gost-51814' }));
  await owner.visit('Structure');
  await node('Clamp').click();
  await owner.type('{Alt+ArrowRight}{Alt+i}Spring{Enter}{Alt+m}Breaks{Enter}');
  await expect(node('Breaks')).toHaveAttribute('aria-level', '4');
  await node('Spring').dragTo(node('Hose'));
  await expect(node('Breaks')).toHaveAttribute('aria-level', '3');

  await node('Joint leaks').click();
  await owner.button('Add a cause').click();
  await owner.button('A failure mode of a lower item').click();
  await owner.type('break{Enter}');
  await page.getByLabel('It takes').selectOption('2 of 4');
  expect(await owner.rows('item', 'mode', 'severity')).toContain('Spring|Breaks|10');
  await page.getByRole('listitem').filter({ hasText: 'Seat cracked' }).getByRole('button').click();
  expect(await owner.file()).toContain('gate: 2 of 3');

  await page
    .locator('.net')
    .getByRole('link', { name: /Breaks/ })
    .click();
  await owner.button('Add a cause').click();
  await owner.button('A failure mode of a lower item').click();
  await expect(page.locator('.picker button')).toHaveText(['Clamp › Works loose']);
  await owner.type('{Escape}');
  await node('Spring').click();
  await owner.type('{Delete}');
  expect(await owner.rows('mode', 'cause')).toContain('Joint leaks|Breaks');
  await owner.type('{Control+z}');
  expect(await owner.rows('item', 'mode', 'severity')).toContain('Spring|Breaks|10');
});

test('the plan changes the verdicts, the criteria and the matrix', async ({ site, owner }) => {
  site.expected = /status of 422/;
  const { page } = owner;
  const enter = async (label: string, text: string) => {
    await page.getByLabel(label, { exact: true }).last().fill(text);
    await owner.type('{Enter}');
  };
  await owner.open(await owner.upload(HOSE, { method: 'gost-51814' }));
  await owner.visit('Plan');
  await enter('Purpose', 'Find the leaks');
  await owner.button('+ Assumption').click();
  await enter('Assumptions', 'The fluid is clean');
  await owner.visit('Team');
  await owner.button('+ Team member').click();
  await enter('Full name', 'Tester');
  await owner.button('Choose').click();
  await page.getByLabel('Testing').check();
  await owner.visit('Scenarios');
  await owner.button('+ Scenario').click();
  await enter('Name', 'Parking');
  await owner.visit('Criteria');
  await enter('RPN above', 'twenty');
  await expect(page.getByRole('alert')).toContainText('not a number');
  await enter('RPN above', '20');
  expect(await owner.rows('needs_action')).toEqual(['true', 'true', 'true', 'true']);
  await owner.visit('Scales');
  await enter('Criterion 3', 'The driver hears it');
  await owner.visit('Matrix');
  await owner.button('Add a matrix').click();
  await page.getByLabel('S 3, O 2', { exact: true }).selectOption('L');
  await page.getByLabel('ID', { exact: true }).first().fill('N');
  await owner.type('{Enter}');
  await owner.visit('Criteria');
  await enter('RPN above', '');
  await page.getByLabel('Rank by').selectOption('matrix');
  expect(await owner.rows('needs_action')).toEqual(['true', 'true', 'true', 'false']);
  expect(await owner.file()).toMatch(
    /Tester[^]*testing[^]*Find the leaks[^]*Parking[^]*The fluid is clean[^]*The driver hears it/,
  );
  await owner.visit('Scales');
  await page.getByLabel('To', { exact: true }).fill('5');
  await owner.button('Change the range').click();
  expect(await owner.rows('rank')).toEqual(['', '', '', '1']);
  await owner.visit('Criteria');
  await page.getByLabel('Method', { exact: true }).selectOption('aiag-vda');
  await owner.button('Change the method').click();
  expect(await owner.rows('action_priority')).toEqual(['H', 'H', 'H', 'L']);
  await owner.visit('Worksheet');
  await expect(owner.cell('L')).toBeVisible();
});

test('a click in a chart leads to its rows', async ({ owner }) => {
  const study = await owner.upload(HOSE, { method: 'gost-51814' });
  await owner.api(`studies/${study}/edits`, {
    id: 'b',
    edits: [{ op: 'set', node: 'c4', field: 'probability', old: null, value: 0.001 }],
  });
  await owner.open(study);
  await owner.visit('Risk');
  await owner.page.getByRole('link', { name: /Nut hard to reach.*630/ }).click();
  await expect(owner.cursor).toHaveText('Nut hard to reach');
  for (const [mark, cause] of [
    [owner.button('S 10, O 7: 1'), 'Tube out of tolerance'],
    [owner.page.locator('[data-lines]').filter({ hasText: 'Works loose' }).first(), 'Spring is weak'],
  ] as const) {
    await owner.visit('Risk');
    await mark.click();
    await expect(owner.page.locator('#grid tr:not(.blank) td[data-column="5"]')).toHaveText([cause]);
  }
});

test('rates that are entered give the criticality and the fault tree of the method', async ({ owner }) => {
  const { page } = owner;
  await owner.open(
    await owner.upload('Item,Failure mode,Effect,S\nRelay,Sticks,No trip,9\n,Opens,False trip,4\n'),
  );
  await owner.visit('Numbers');
  await owner.visit('Enter the rates');
  await page.getByLabel('Period that').fill('1 h');
  await page.getByLabel('Failure rate λ: Relay').fill('7.2 per 10^6 h');
  await owner.button('Open the criticality form').click();
  const column = async (title: RegExp) =>
    (await page.getByRole('columnheader').allTextContents()).findIndex((text) => title.test(text)) - 1;
  await page
    .locator(`td[data-column="${await column(/α/)}"]`)
    .first()
    .click();
  await owner.type('0.3{Enter}0.7{Enter}');
  await page
    .locator(`td[data-column="${await column(/β/)}"]`)
    .first()
    .click();
  await owner.type('0.5{Enter}');
  await expect(owner.cell('1.08e-6')).toBeVisible();
  await owner.visit('Numbers');
  await expect(page.getByRole('cell', { name: '1.08e-6' }).first()).toBeVisible();
  await owner.visit('Fault tree');
  await expect(page.locator('.figures dd')).toHaveText(['1.08e-6', '1', '1']);
});

test('every report can be downloaded', async ({ owner }) => {
  const { page } = owner;
  const study = (await owner.api('studies', { example: 'cooling' })).id;
  const action = { id: 'a', kind: 'action', fields: { action: 'Second watch', occurrence: 1 } };
  await owner.api(`studies/${study}/edits`, {
    id: 'b',
    edits: [{ op: 'insert', to: { parent: 'c1' }, node: action }],
  });
  await owner.api(`studies/${study}/revisions`, { name: 'A', version: 1 });
  await page.goto(`/#/study/${study}/reports`);
  await expect(page.getByLabel('Revision', { exact: true })).toBeVisible();
  const buttons = await owner.button(/, (HTML|SVG)$/).all();
  expect(buttons.length).toBe(22);
  for (const button of buttons) {
    // Chromium drops the eleventh download within a second.
    await page.waitForTimeout(150);
    const download = page.waitForEvent('download');
    await button.click();
    if (await page.getByRole('dialog').isVisible()) await owner.type('pump b{Enter}');
    expect((await download).suggestedFilename()).toMatch(/^Coil cooling .*\.(html|svg)$/);
  }
});
