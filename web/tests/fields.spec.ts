// Two people in one list, what a delete brings with it, and the fields that only their declaration names.

import { type Person, type Site, expect, test } from './site';

const STUDY = `fmea: 1
method: gost-51814
plan:
  team: [{name: Design}, {name: Quality}, {name: Service}]
  assumptions: [Clean, Dry, Level]
modes:
  - mode: Stops
    gate: 2 of 3
    effects: [{effect: No flow, severity: 7}]
    causes:
      - {cause: Dirt, id: dirt, occurrence: 2, detection: 2}
      - {cause: Wear, occurrence: 3, detection: 3}
      - {cause: Frost, occurrence: 4, detection: 4}
  - mode: Leaks
    effects: [{effect: Puddle, severity: 4}]
    causes: [{ref: dirt, occurrence: 5, detection: 5}]
`;

async function meeting(site: Site, owner: Person, screen: string): Promise<Person> {
  const [study, other] = [await owner.upload(STUDY), await site.user('colleague')];
  await owner.api(`studies/${study}/members/${other.id}`, { role: 'editor' }, 'PUT');
  for (const { page } of [owner, other]) await page.goto(`/#/study/${study}/${screen}`);
  return other;
}

function controls({ page }: Person, label: string) {
  return page.getByLabel(label, { exact: true });
}

async function expectValues(person: Person, label: string, values: string[]) {
  const read = () =>
    controls(person, label).evaluateAll((all) => all.map((it) => (it as HTMLInputElement).value));
  await expect.poll(read).toEqual(values);
}

test('a role stays with its person when a colleague deletes the row above', async ({ site, owner }) => {
  site.expected = /status of 409/;
  const other = await meeting(site, owner, 'plan/team');
  await controls(owner, 'Role').nth(1).click();
  await owner.type('Lea');
  await other.button('Delete').first().click();
  await expectValues(owner, 'Full name', ['Quality', 'Service']);
  await owner.type('der{Enter}');
  await expectValues(other, 'Role', ['Leader', '']);

  // The person who is being typed in is deleted.
  await controls(owner, 'Role').nth(1).click();
  await owner.type('Guest');
  await other.button('Delete').last().click();
  await expect(owner.page.locator('.refusal dd')).toHaveText(['Deleted', 'Service, Guest']);
  await expectValues(owner, 'Role', ['Leader']);
  await owner.check('deleted-member');
  await owner.button('Use mine').click();
  await expectValues(other, 'Full name', ['Quality', 'Service']);
  await expectValues(other, 'Role', ['Leader', 'Guest']);

  await owner.visit('History');
  await expect(owner.page.locator('.change li')).toHaveText([
    'Plan: Team: Service, Guest',
    /^Plan: Team: Service → \S+$/,
    'Plan: Team: Role (Quality): Leader',
    /^Plan: Team: Design → \S+$/,
  ]);
});

test('an assumption that is being typed stays with its text', async ({ site, owner }) => {
  site.expected = /status of 409/;
  const other = await meeting(site, owner, 'plan');
  await controls(owner, 'Assumptions').nth(1).click();
  await owner.type('{End} and wa');
  await other.button('Delete').first().click();
  await expect(controls(owner, 'Assumptions')).toHaveCount(2);
  await owner.type('rm{Enter}');
  await expectValues(other, 'Assumptions', ['Dry and warm', 'Level']);

  await owner.type(' air');
  await other.button('Delete').first().click();
  await expect(owner.page.locator('.refusal dd')).toHaveText(['Level', 'Dry and warm air']);
  await expectValues(owner, 'Assumptions', ['Level']);
});

test('two people each add an assumption and type at once', async ({ site, owner }) => {
  const other = await meeting(site, owner, 'plan');
  await owner.button('+ Assumption').click();
  await expect(controls(other, 'Assumptions')).toHaveCount(4);
  await other.button('+ Assumption').click();
  await controls(other, 'Assumptions').nth(4).fill('No vib');
  await controls(owner, 'Assumptions').nth(3).fill('Indoors');
  await owner.type('{Enter}');
  await expect(controls(other, 'Assumptions').nth(3)).toHaveValue('Indoors');
  await other.type('ration{Enter}');
  await expectValues(owner, 'Assumptions', ['Clean', 'Dry', 'Level', 'Indoors', 'No vibration']);
});

test('two people change different steps of one scale', async ({ site, owner }) => {
  const other = await meeting(site, owner, 'plan/scales');
  // The first edit is held back, so that it reaches the server with a list that is out of date.
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await owner.page.route('**/edits*', (route) => released.then(() => route.continue()), { times: 1 });
  await controls(owner, 'Criterion 3').fill('The driver hears it');
  await owner.type('{Enter}');
  await controls(other, 'Criterion 9').fill('The car stops');
  await other.type('{Enter}');
  await expect(controls(owner, 'Criterion 9')).toHaveValue('The car stops');
  await expect(controls(owner, 'Criterion 3')).toHaveValue('The driver hears it');
  release();
  await expect(controls(other, 'Criterion 3')).toHaveValue('The driver hears it');
  expect(await owner.file()).toMatch(/The driver hears it/);
  expect(await owner.file()).toMatch(/The car stops/);
});

test('deletes without a connection are repaired later, and undone whole', async ({ site, owner }) => {
  site.expected = /net::ERR_/;
  await owner.open(await owner.upload(STUDY));
  const first = await owner.file();
  await site.kill();
  await owner.cell('Dirt').click();
  await owner.type('{Control+Delete}');
  await expect(owner.cell('2 of 2')).toContainText('Stops');
  await owner.cell('Dirt').click();
  await owner.type('x');
  await expect(owner.strip).toContainText('once the server has that change');
  await owner.cell('2 of 2').click();
  await owner.type('{Control+Delete}');
  await site.start();
  expect(await owner.rows('mode', 'cause', 'occurrence')).toEqual(['Leaks|Dirt|5']);
  const last = await owner.file();
  await owner.type('{Control+z}{Control+z}');
  expect(await owner.file()).toBe(first);
  await owner.type('{Control+y}{Control+y}');
  expect(await owner.file()).toBe(last);
});

for (const [gate, shown, deleted] of [
  ['and', 'AND', ['Wear', 'Frost']],
  ['3 of 3', '3 of 3', ['Frost']],
] as const) {
  test(`the gate ${gate} stays as shown when a cause is replaced without a connection`, async ({
    site,
    owner,
  }) => {
    site.expected = /net::ERR_/;
    await owner.open(await owner.upload(STUDY.replace('2 of 3', `${gate}\n    common-cause: 0.05`)));
    await site.kill();
    for (const cause of deleted) {
      await owner.cell(cause).click();
      await owner.type('{Control+Delete}');
    }
    await owner.cell('Dirt').click();
    await owner.type('{Alt+c}Rust{Enter}');
    await expect(owner.cell(shown)).toContainText('Stops');
    await site.start();
    const file = await owner.file();
    for (const line of [`gate: ${gate}`, 'common-cause:', 'cause: Rust']) expect(file).toContain(line);
  });
}

test('a failure class is not written into an entry that has gone to another safety function', async ({
  owner,
}) => {
  const { page } = owner;
  const functions = 'safety-functions: [{function: Trip}, {function: Vent}]\n';
  await owner.open(await owner.upload(STUDY + functions));
  await owner.button('Columns').click();
  await page.getByRole('dialog').getByLabel('Failure class', { exact: true }).check();
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  const at = (await page.getByRole('columnheader').allTextContents()).indexOf('Failure class') - 1;
  const cell = page.locator(`td[data-column="${at}"]`).first();
  await cell.click();
  await owner.type('Dangerous{Enter}{ArrowUp}{F4}');
  await owner.button('All fields').click();
  await controls(owner, 'Safety function').last().selectOption('Vent');
  await cell.click();
  await owner.type('Safe{Enter}');
  const file = await owner.file();
  expect(file).toMatch(/function: Vent,?\s+class: dangerous/);
  expect(file).toMatch(/function: Trip,?\s+class: safe/);
});

test('a step whose value was changed in the file does not stand in for its old one', async ({ owner }) => {
  const scale = '{min: 1, max: 10, steps: [{value: 4, criterion: Loud, uid: step-3}]}';
  const scales = `{severity: ${scale}, occurrence: {min: 1, max: 10}, detection: {min: 1, max: 10}}`;
  const method = `{name: own, rank-by: rpn, needs-action: {rpn-above: 100}, scales: ${scales}}`;
  await owner.page.goto(`/#/study/${await owner.upload(STUDY.replace('gost-51814', method))}/plan/scales`);
  await controls(owner, 'Criterion 3').fill('Faint');
  await owner.type('{Enter}');
  const file = await owner.file();
  for (const text of ['Loud', 'Faint']) expect(file).toContain(text);
});

test('a field that no form prints can be chosen, typed in and found again', async ({ owner }) => {
  const { page } = owner;
  await owner.open(await owner.upload(STUDY));
  await owner.button('Columns').click();
  await page.getByRole('dialog').getByLabel('Search').fill('user gr');
  await page.getByLabel('User group', { exact: true }).check();
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  const at = (await page.getByRole('columnheader').allTextContents()).indexOf('User group') - 1;
  await page.locator(`td[data-column="${at}"]`).first().click();
  await owner.type('Drivers{Enter}{ArrowUp}{F4}');
  await owner.button('All fields').click();
  await expect(page.locator('.properties').getByLabel('User group')).toHaveValue('Drivers');
  await owner.check('all-fields');
  await owner.visit('History');
  await expect(page.locator('.change li')).toContainText('Human error: User group: Drivers');
});

test('a flag is chosen in its cell, and a Weibull law is begun under All fields', async ({ owner }) => {
  const { page } = owner;
  const dialog = page.getByRole('dialog');
  const titles = ['Hidden', "Mode's reliability: Weibull shape"];
  await owner.open(await owner.upload(STUDY));
  await owner.button('Columns').click();
  for (const title of titles) {
    await dialog.getByLabel('Search').fill(title);
    await dialog.getByLabel(title, { exact: true }).check();
  }
  await dialog.getByRole('button', { name: 'Close' }).click();
  const typeIn = async (title: string, keys: string) => {
    const at = (await page.getByRole('columnheader').allTextContents()).indexOf(title) - 1;
    await page.locator(`td[data-column="${at}"]`).first().click();
    await owner.type(keys);
  };
  await typeIn(titles[0], 'y{Enter}');
  await typeIn(titles[1], '3');
  await expect(owner.strip).toContainText('is entered under All fields');
  await owner.type('{F4}');
  await owner.button('All fields').click();
  for (const group of ["Mode's reliability", 'Weibull law'])
    await page.locator('summary').getByText(group).click();
  await controls(owner, 'Weibull scale').fill('9000 h');
  await controls(owner, 'Weibull shape').fill('2');
  await owner.type('{Enter}');
  await typeIn(titles[1], '3{Enter}');
  const file = await owner.file();
  expect(file).toContain('hidden: true');
  expect(file).toMatch(/scale: 9000 h, shape: 3/);
});
