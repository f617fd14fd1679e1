// Typing, pasting, sorting and undoing in the worksheet.

import { HOSE, expect, test } from './site';

test.beforeEach(async ({ owner }) => owner.open(await owner.upload(HOSE, { method: 'gost-51814' })));

test('ranges, fill down, moves and deletions can all be undone and redone', async ({ owner }) => {
  const first = await owner.file();
  await owner.cell('8').click();
  await owner.type('{Shift+ArrowDown}{Shift+ArrowDown}{Control+d}');
  expect(await owner.rows('rpn')).toEqual(['720', '480', '560', '24']);
  await owner.type('{ArrowLeft}{Alt+ArrowDown}{Alt+ArrowDown}{Alt+ArrowDown}');
  expect(await owner.rows('cause', 'rpn')).toEqual([
    'Tube out of tolerance|480',
    'Nut hard to reach|560',
    'Seat cracked|216',
    'Spring is weak|24',
  ]);
  await owner.cell('Gauges').click();
  await owner.type('{Shift+ArrowRight}{Delete}');
  await owner.cell('Works loose').click();
  await owner.type('{Control+Delete}');
  const last = await owner.file();
  expect(await owner.rows('cause', 'detection')).toEqual(['Tube out of tolerance|', 'Nut hard to reach|7']);
  await owner.type('{Control+z}'.repeat(6));
  expect(await owner.file()).toBe(first);
  await owner.type('{Control+y}'.repeat(6));
  expect(await owner.file()).toBe(last);
});

test('cells go to and come from a spreadsheet, with their line breaks', async ({ owner }) => {
  await owner.cell('Seat cracked').click();
  await owner.type('=Seat{Alt+Enter}"cracked"{Enter}{Control+Home}{Control+a}{Control+c}');
  const copied = await owner.page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain(
    'Hose\tCarry fluid\tJoint leaks\tFluid on the road\t10\t"\'=Seat\n""cracked"""\t8\tVisual check\t9\t720',
  );
  const fields = ['item', 'function', 'mode', 'effects', 'cause', 'rpn'];
  const rows = await owner.rows(...fields);

  await owner.open((await owner.api('studies', { method: 'gost-51814' })).id);
  await expect(owner.page.getByText('Type the first item')).toBeVisible();
  await owner.paste(copied);
  expect(await owner.rows(...fields)).toEqual(rows);

  await owner.cell('Tube out of tolerance').click();
  await owner.paste('"Clip\r\nis bent"\t2\t1/2" gauge\t3\r\nBurr\t4\t\t5\r\n', 'Control+Shift+v');
  expect((await owner.rows('cause', 'rpn')).slice(1, 5)).toEqual([
    'Tube out of tolerance|420',
    'Clip\nis bent|60',
    'Burr|200',
    'Nut hard to reach|630',
  ]);
  await expect(owner.cell('1/2" gauge')).toBeVisible();
});

test('where a row takes its own severity, it keeps it when typed or pasted', async ({ owner }) => {
  await owner.open((await owner.api('studies', { method: 'iec-60812' })).id);
  await owner.page.getByLabel('Form', { exact: true }).selectOption('gost-51814');
  await owner.editor.focus();
  await owner.paste(
    'Valve\t\tSticks\tFlood\t9\tDirt\t2\t\t2\n\t\t\tNoise\t3\tWear\t5\t\t2\n\t\t\t\t\tAge\t1\t\t2\n\t\t\tFlood\t9\tIce\t1\t\t1',
  );
  await owner.cell('Sticks').click();
  await owner.type(
    '{Alt+m}Leaks{Tab}{Escape}{ArrowLeft}{ArrowRight}Drip{Tab}2{Tab}Seal{Tab}1{Tab}{Tab}1{Enter}Puddle{Tab}6{Tab}Crack{Tab}1{Tab}{Tab}1{Enter}',
  );
  expect(await owner.rows('cause', 'effects', 'severity')).toEqual([
    'Dirt|Flood|9',
    'Wear|Noise|3',
    'Age|Noise|3',
    'Ice|Flood|9',
    'Seal|Drip|2',
    'Crack|Puddle|6',
  ]);
});

test('in a form with the effect before the mode, a typed row leaves the row above alone', async ({
  owner,
}) => {
  await owner.open((await owner.api('studies', { method: 'aiag-vda', kind: 'design' })).id);
  await expect(owner.page.getByLabel('Form', { exact: true })).toHaveValue('aiag-vda-design');
  await owner.type('Hose{Tab}Seat{Tab}{Tab}Carry{Tab}{Tab}Spill{Tab}8{Tab}Leaks{Tab}Crack{Enter}');
  await owner.type('{Tab}Wall{Tab}{Tab}{Tab}{Tab}No steering{Tab}10{Tab}Bursts{Tab}Thin{Enter}');
  await owner.type('{Tab}Braid{Tab}{Tab}{Tab}{Tab}{Tab}{Tab}{Tab}Frayed{Enter}');
  expect(await owner.rows('item', 'function', 'effects', 'severity', 'mode', 'cause')).toEqual([
    'Hose|Carry|Spill|8|Leaks|Crack',
    'Hose|Carry|No steering|10|Bursts|Thin',
    'Hose|Carry|No steering|10|Bursts|Frayed',
  ]);
  expect(await owner.file()).toMatch(
    /Crack\s+element: Seat[^]*Thin\s+element: Wall[^]*Frayed\s+element: Braid/,
  );
});

test('a paste that does not fit says why and changes nothing', async ({ owner }) => {
  for (const [cell, text, reason] of [
    ['Seat cracked', 'One\t3\nTwo\televen', /Row 2, column .*“eleven” is not on the scale/],
    ['Gauges', 'x\t'.repeat(40), /It has 40 columns/],
    ['Joint leaks', 'One\nTwo', /Row 2, .*shared with a row above/],
    ['720', '100', /worked out from the other cells/],
  ] as const) {
    await owner.cell(cell).click();
    await owner.paste(text);
    await expect(owner.strip).toContainText('Nothing was changed');
    await expect(owner.strip).toContainText(reason);
    await expect(owner.cell(cell)).toBeVisible();
  }
  expect((await owner.api(`studies/${owner.study}/status`)).version).toBe(0);
});

test('a refused value stays in the editor with its reason', async ({ site, owner }) => {
  site.expected = /status of 422/;
  await owner.cell('8').click();
  await owner.type('11{Enter}');
  await expect(owner.editor).toHaveValue('11');
  await expect(owner.page.locator('.editor [role=alert]')).toContainText('from 1 to 10');
  await owner.check('refused');
  await owner.type('{Escape}');

  await owner.button('Columns').click();
  await owner.page.getByLabel('Cost', { exact: true }).check();
  await owner.type('{Escape}{Alt+a}Braze{Tab}{Tab}{Tab}a lot{Enter}');
  await expect(owner.editor).toHaveValue('a lot');
  await expect(owner.page.locator('.editor [role=alert]')).toBeVisible();
  await owner.type('{Control+a}1200{Enter}');
  expect(await owner.file()).toContain('cost: 1200');
});

test('a rating shows its criteria, and O follows from a frequency or a Cpk', async ({ owner }) => {
  await owner.cell('10').click();
  await owner.type('{F2}{ArrowDown}{ArrowDown}');
  await expect(
    owner.page.getByRole('option', { selected: true, name: /The main function is lost/ }),
  ).toBeVisible();
  await owner.type('{Tab}{Tab}1/400{ArrowDown}');
  await expect(owner.cell('360')).toBeVisible();
  await owner.type('Cpk 1,6');
  await expect(owner.page.locator('.help')).toContainText('gives the rating 2');
  await owner.type('{Enter}');
  expect(await owner.rows('severity', 'occurrence')).toEqual(['8|5', '8|2', '8|9', '3|2']);
});

test('typing offers texts from the library and from earlier studies', async ({ owner }) => {
  await owner.open((await owner.api('studies', { method: 'gost-51814' })).id);
  await expect(owner.page.getByText('Type the first item')).toBeVisible();
  await owner.type('Pipe{Tab}{Tab}leaking joi');
  await expect(owner.page.getByRole('option', { name: /Joint leaks/ })).toBeVisible();
  await owner.type('{ArrowDown}{Tab}{Tab}{Tab}corro');
  await expect(owner.page.getByRole('option', { name: /Library/ }).first()).toBeVisible();
  await owner.type('{ArrowDown}{Enter}');
  expect((await owner.rows('mode', 'cause'))[0]).toMatch(/^Joint leaks\|.*corro(sion|ded)/i);
});

test('sorting, filters and the search pick rows, which stay put while they are edited', async ({ owner }) => {
  const { page } = owner;
  const causes = page.locator('#grid tr:not(.blank) td[data-column="5"]');
  await owner.button('Worst first').click();
  await expect(causes).toHaveText([
    'Seat cracked',
    'Nut hard to reach',
    'Tube out of tolerance',
    'Spring is weak',
  ]);
  await owner.cell('8').click();
  await owner.type('1{Enter}');
  await expect(owner.cell('90')).toBeVisible();
  await expect(causes.first()).toHaveText('Seat cracked');
  await owner.button('RPN').click();
  await page.getByLabel('Filter').fill('>400');
  await owner.type('{Enter}');
  await expect(causes).toHaveText(['Nut hard to reach', 'Tube out of tolerance']);
  await owner.type('{Control+f}GAUGE{Enter}');
  await expect(causes).toHaveText(['Tube out of tolerance']);
  await owner.button(/^Clear/).click();
  await owner.button('D').first().click();
  await owner.button('Sort ascending').click();
  await expect(causes).toHaveText([
    'Spring is weak',
    'Tube out of tolerance',
    'Nut hard to reach',
    'Seat cracked',
  ]);
  await page.getByLabel('Which rows').selectOption('action');
  await expect(causes).toHaveCount(3);
});

test('markup is text on every screen', async ({ owner }) => {
  const markup = '<img src=x onerror=alert(1)><b id=made>&amp;';
  for (const text of ['Hose', 'Joint leaks', 'Seat cracked']) {
    await owner.cell(text).click();
    await owner.type(`${markup}{Enter}`);
  }
  await owner.type(`{Alt+a}${markup}{Enter}`);
  await owner.saved();
  for (const screen of ['Structure', 'Risk', 'Actions', 'History', 'Worksheet']) {
    await owner.visit(screen);
    await expect(owner.page.getByText(markup).first()).toBeVisible();
    await expect(owner.page.locator('img, #made')).toHaveCount(0);
  }
});

test('a long study keeps its header, its first columns and the cursor in view, and has the ranks of the command', async ({
  owner,
}) => {
  const line = (at: number) =>
    `Item ${at >> 6},Mode ${at >> 2},Effect,${((at >> 2) % 10) + 1},Cause ${at}${' and more'.repeat(at % 9)},${((at * 7) % 10) + 1},${((at * 3) % 7) + 1}`;
  await owner.open(
    await owner.upload(
      ['Item,Failure mode,Effect,S,Cause,O,D', ...Array.from({ length: 1000 }, (_, at) => line(at))].join(
        '\n',
      ),
      { method: 'gost-51814' },
    ),
  );
  await expect(owner.cell('Cause 0')).toBeVisible();
  for (const keys of ['{Control+End}', '{PageUp}{PageUp}', '{ArrowUp}'.repeat(30)]) {
    await owner.type(keys);
    await expect(owner.cursor).toBeInViewport({ ratio: 0.9 });
  }
  await expect(owner.page.getByRole('columnheader').nth(3)).toBeInViewport();
  await expect(owner.page.getByText(/^Item 1[45]$/).first()).toBeInViewport();
  expect(await owner.page.getByRole('row').count()).toBeLessThan(100);
  const ranks = await owner.rows('rank');
  const shown = await owner.page
    .locator('#grid tr:has(th[scope=row])')
    .evaluateAll((rows) =>
      rows.map((row) => [row.firstChild!.textContent, row.querySelector('[data-column="10"]')!.textContent]),
    );
  expect(shown.length).toBeGreaterThan(10);
  for (const [number, rank] of shown.filter(([number]) => number !== '+'))
    expect(rank).toBe(ranks[Number(number) - 1]);
});
