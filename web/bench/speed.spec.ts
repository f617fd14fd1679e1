// Times the page on large studies. FMEA names the binary, which should be a release build.

import type { Page } from '@playwright/test';

import { test } from '../tests/site';

const WORDS = 'seal shaft bolt cable worn loose bent hot dry late valve gauge torque weld seat'.split(' ');

/** Four causes per mode and five modes per item, with an action on most rows. */
function worksheet(rows: number): string {
  let seed = 1;
  const below = (end: number): number => (seed = (seed * 48271) % 2147483647) % end;
  const phrase = (number: number): string =>
    `${Array.from({ length: 2 + below(6) }, () => WORDS[below(WORDS.length)]).join(' ')} ${number}`;
  const line = (at: number): (string | number)[] => [
    ...(at % 20 ? ['', ''] : [phrase(at), phrase(at)]),
    ...(at % 4 ? ['', '', ''] : [phrase(at), phrase(at), 1 + below(10)]),
    ...[phrase(at), 1 + below(10), phrase(at % 50), phrase(at % 50), 1 + below(10)],
    ...(below(10) < 7 ? [phrase(at), 'Design'] : ['', '']),
  ];
  const titles =
    'Item,Function,Failure mode,Effect,S,Cause,O,Prevention control,Detection control,D,Recommended action,Owner';
  return [titles, ...Array.from({ length: rows }, (_, at) => line(at).join())].join('\n');
}

function report(name: string, times: number[]): void {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number): string => sorted[Math.ceil(share * times.length) - 1].toFixed(0).padStart(5);
  console.log(`  ${name.padEnd(30)} median ${at(0.5)} ms, 95 % ${at(0.95)} ms, worst ${at(1)} ms`);
}

/** From the key's event to the end of the frame that shows its result. */
async function timeKeys(page: Page, keys: string[]): Promise<number[]> {
  const times = [];
  for (const key of keys) {
    const shown = await page.evaluateHandle(() => ({
      time: new Promise<number>((resolve) => {
        const onKey = ({ key, timeStamp }: KeyboardEvent): void => {
          if (['Alt', 'Control'].includes(key)) return;
          removeEventListener('keydown', onKey, true);
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        };
        addEventListener('keydown', onKey, true);
      }),
    }));
    await page.keyboard.press(key);
    times.push(await shown.evaluate(({ time }) => time));
    await page.waitForTimeout(100);
  }
  return times;
}

/** The times between 300 frames, each of which scrolls further. */
function timeScrolling(page: Page, pixels: number): Promise<number[]> {
  return page.locator('.grid').evaluate(async (grid, pixels) => {
    const frame = (): Promise<number> => new Promise(requestAnimationFrame);
    grid.scrollTop = grid.scrollHeight / 2;
    const times = [];
    for (let [count, last] = [0, await frame().then(frame).then(frame)]; count < 300; count++) {
      grid.scrollTop += pixels;
      const now = await frame();
      times.push(now - last);
      last = now;
    }
    return times;
  }, pixels);
}

for (const rows of [10_000, 100_000]) {
  test(`${rows} rows`, async ({ owner }) => {
    const { page } = owner;
    const study = await owner.upload(worksheet(rows), { method: 'gost-51814' });
    await page.addInitScript(() => {
      const observer = new MutationObserver(() => {
        if (!document.getElementById('cursor')) return;
        observer.disconnect();
        requestAnimationFrame(() =>
          setTimeout(() => (document.body.dataset.usable = String(performance.now()))),
        );
      });
      observer.observe(document, { childList: true, subtree: true });
    });
    const opening = [];
    for (let round = 0; round < 5; round++) {
      await page.goto('about:blank');
      await page.goto(`/#/study/${study}`);
      opening.push(
        Number(await page.locator('[data-usable]').getAttribute('data-usable', { timeout: 60_000 })),
      );
    }
    const times = (count: number, ...keys: string[]): string[] =>
      Array.from({ length: count }, () => keys).flat();
    console.log(`${rows} rows`);
    report('usable', opening);
    await page.locator('td[data-column="5"]').first().click();
    report('an arrow', await timeKeys(page, times(60, 'ArrowDown')));
    report('a letter', await timeKeys(page, [...'worn seal lets the hot oil out at the shaft end']));
    await owner.type('{Tab}');
    report('a rating, and leaving it', await timeKeys(page, times(15, '3', 'ArrowDown', '8', 'ArrowDown')));
    report('adding or deleting a row', await timeKeys(page, times(10, 'Alt+c', 'Control+Delete')));
    await owner.saved();
    await page.waitForTimeout(3000);
    report('a frame at 1,200 px/s', await timeScrolling(page, 20));
    report('a frame at 6,000 px/s, upward', await timeScrolling(page, -100));
  });
}
