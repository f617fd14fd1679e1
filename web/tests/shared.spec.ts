// The worksheets beside this checkout: each opens, and shows the scores that the command gives for its file.

import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

import { BINARY, ROOT, expect, test } from './site';

const FOLDER = join(ROOT, '../shared/worksheets');
// Two are no worksheets. The third has Roman classes, which are read only with a method.
const LEFT_OUT = /README|SOURCES|^rates\/criticality/;

test('the shared worksheets', async ({ owner }) => {
  const { page } = owner;
  // Tall enough for all the lines.
  await page.setViewportSize({ width: 1366, height: 6000 });
  const names = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter(
    (name) => /^(public|forms|rates)\/.*\.(xlsx?|ods|docx|csv|tsv|md)$/.test(name) && !LEFT_OUT.test(name),
  );
  let compared = 0;
  for (const name of names) {
    const { rows }: { rows: { rpn: number | null }[] } = JSON.parse(
      execFileSync(BINARY, ['analyze', '--json', join(FOLDER, name)], {
        encoding: 'utf8',
        stdio: 'pipe',
        maxBuffer: 1e9,
      }),
    );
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
    const given = rows.flatMap(({ rpn }) => (rpn === null ? [] : Number(rpn.toPrecision(10))));
    expect.soft(shown.toSorted(), name).toEqual(given.toSorted());
    compared += shown.length;
  }
  console.log(`${names.length} files, ${compared} scores compared`);
  expect(compared).toBeGreaterThan(names.length);
});
