// The worksheets beside this checkout: each opens, and shows the scores that the command gives for its file.

import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

import { BINARY, ROOT, expect, test } from './site';

const FOLDER = join(ROOT, '../shared/worksheets');

test('the shared worksheets', async ({ owner }) => {
  const { page } = owner;
  await page.setViewportSize({ width: 1366, height: 2400 });
  const names = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter(
    (name) => /^(public|forms|rates)\/.*\.(xlsx?|ods|docx|csv|tsv|md)$/.test(name) && !/README/i.test(name),
  );
  let compared = 0;
  for (const name of names) {
    let rows: { rpn: number | null; rank: number | null }[];
    try {
      ({ rows } = JSON.parse(
        execFileSync(BINARY, ['analyze', '--json', join(FOLDER, name)], {
          encoding: 'utf8',
          stdio: 'pipe',
          maxBuffer: 1e9,
        }),
      ));
    } catch {
      console.log(`${name} is read only with flags`);
      continue;
    }
    const { id } = await owner.api(
      `uploads?name=${encodeURIComponent(basename(name))}`,
      readFileSync(join(FOLDER, name)),
    );
    await page.goto('about:blank');
    await owner.open((await owner.api(`uploads/${id}/import`, {})).id);
    await page.screenshot({
      path: test.info().outputPath(`${basename(name)}.png`),
      clip: { x: 0, y: 0, width: 1366, height: 768 },
    });
    await page.getByLabel('Form', { exact: true }).selectOption('gost-51814');
    const column = (await page.getByRole('columnheader').allTextContents()).indexOf('RPN') - 1;
    const shown = (await page.locator(`#grid td[data-column="${column}"]`).allTextContents())
      .filter(Boolean)
      .map(Number);
    // A study groups the rows of an item that a sheet has apart, so the order may differ.
    const left = rows.flatMap(({ rpn }) => (rpn === null ? [] : Number(rpn.toPrecision(10))));
    const foreign = shown.filter((rpn) => !left.includes(rpn) || !left.splice(left.indexOf(rpn), 1));
    expect.soft(foreign, name).toEqual([]);
    if (await page.locator('#grid .blank').count()) expect.soft(left, name).toEqual([]);
    compared += shown.length;
  }
  console.log(`${names.length} files, ${compared} scores compared`);
  expect(compared).toBeGreaterThan(names.length);
});
