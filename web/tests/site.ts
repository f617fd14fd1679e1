// A real server for each test, and people in their own browsers.

import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

import AxeBuilder from '@axe-core/playwright';
import {
  type Browser,
  type BrowserContextOptions,
  type Locator,
  type Page,
  test as base,
  expect,
} from '@playwright/test';

export { expect };
export const ROOT = resolve(import.meta.dirname, '../..');
export const BINARY = resolve(process.env.FMEA ?? join(ROOT, 'target/debug/fmea'));
export const PASSWORD = 'correct horse';

export class Site {
  url = '';
  /** The link that creates the administrator. */
  link = '';
  /** What the consoles have shown, and requests to other hosts. */
  faults: string[] = [];
  /** Chromium logs each refused or failed request. A test that brings some about names them here. */
  expected: RegExp | undefined;
  readonly folder = mkdtempSync(join(tmpdir(), 'fmea-'));
  private server!: ChildProcess;
  private pages: Page[] = [];

  constructor(private readonly browser: Browser) {}

  async start() {
    const port = this.url ? new URL(this.url).port : '0';
    this.server = spawn(BINARY, ['serve', '--lang=en', `--listen=${port}`, '--database=fmea.sqlite'], {
      cwd: this.folder,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    let printed = '';
    while (!printed.includes('Ctrl+C')) printed += (await once(this.server.stdout!, 'data'))[0];
    this.url = /Serving at (\S+)/.exec(printed)![1];
    this.link = /\S+#\/join\/\S+/.exec(printed)?.[0] ?? '';
  }

  async kill() {
    if (this.server.kill('SIGKILL')) await once(this.server, 'exit');
  }

  async end() {
    for (const page of this.pages) await page.context().close();
    await this.kill();
    rmSync(this.folder, { recursive: true });
  }

  async visitor(options: BrowserContextOptions = {}) {
    const context = await this.browser.newContext({
      baseURL: this.url,
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    const page = await context.newPage();
    page.on(
      'console',
      (message) =>
        message.type() === 'error' &&
        !this.expected?.test(message.text()) &&
        this.faults.push(message.text()),
    );
    page.on('pageerror', (error) => this.faults.push(String(error.stack)));
    page.on(
      'request',
      (request) =>
        /^(data|blob):/.test(request.url()) ||
        request.url().startsWith(this.url) ||
        this.faults.push(request.url()),
    );
    this.pages.push(page);
    return new Person(page);
  }

  /** The first is the administrator, who invites the others. */
  async user(login: string, options?: BrowserContextOptions) {
    const link = this.pages.length
      ? (await new Person(this.pages[0]).api('invitations', { name: login })).link
      : this.link;
    const person = await this.visitor(options);
    person.id = (
      await person.api('links/accept', {
        secret: link.split('/').pop(),
        login,
        name: login,
        password: PASSWORD,
      })
    ).user.id;
    return person;
  }
}

export class Person {
  id = '';

  constructor(readonly page: Page) {}

  async api(path: string, data?: object, method = data ? 'POST' : 'GET') {
    const response = await this.page.request.fetch(`/api/${path}`, {
      method,
      data,
      headers: { 'X-Fmea': '1' },
      timeout: 300_000,
    });
    expect(response.ok(), response.ok() ? path : await response.text()).toBe(true);
    return response.status() === 204 ? undefined : response.json();
  }

  async upload(text: string, mapping = {}): Promise<string> {
    const { id } = await this.api('uploads?name=study.csv', Buffer.from(text));
    return (await this.api(`uploads/${id}/import`, { mapping })).id;
  }

  async open(study: string) {
    await this.page.goto(`/#/study/${study}`);
    await expect(this.editor).toBeFocused();
  }

  get study() {
    return this.page.url().split('/study/')[1].split('/')[0];
  }

  get editor() {
    return this.page.locator('.editor textarea');
  }

  get cursor() {
    return this.page.locator('#cursor');
  }

  get strip() {
    return this.page.locator('.strip');
  }

  cell(text: string): Locator {
    return this.page
      .getByRole('gridcell')
      .filter({ has: this.page.getByText(text, { exact: true }) })
      .first();
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async visit(screen: string) {
    await this.page.getByRole('link', { name: screen, exact: true }).first().click();
  }

  /** Types the text, in which `{Tab}` or `{Control+z}` is a key. */
  async type(keys: string) {
    for (const [at, part] of keys.split(/[{}]/).entries())
      await (at % 2 ? this.page.keyboard.press(part) : this.page.keyboard.type(part));
  }

  async paste(text: string, keys = 'Control+v') {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press(keys);
  }

  async saved() {
    await expect(this.page.locator('.saving')).toHaveText('Saved');
  }

  /** What the server has, as `fmea analyze --json` gives it. */
  async rows(...fields: string[]) {
    await this.saved();
    const { rows } = await this.api(`studies/${this.study}/analysis`);
    return rows.map((row: Record<string, unknown>) =>
      fields.map((field) => String(row[field] ?? '')).join('|'),
    );
  }

  async file() {
    await this.saved();
    return (await this.page.request.get(`/api/studies/${this.study}/file`)).text();
  }

  /** Leaves a picture to look at, and holds the screen to axe and to the width of a laptop. */
  async check(name: string) {
    const { page } = this;
    await expect(page.locator('.waiting')).toHaveCount(0);
    await page.screenshot({ path: base.info().outputPath(`${name}.png`) });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect
      .soft(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`),
        name,
      )
      .toEqual([]);
    const overflowing = await page
      .locator('html, .bar, .tools, .page')
      .evaluateAll((all) =>
        all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className),
      );
    expect.soft(overflowing, name).toEqual([]);
  }
}

export const test = base.extend<{ site: Site; owner: Person }>({
  site: async ({ browser }, use) => {
    const site = new Site(browser);
    await site.start();
    await use(site);
    const { faults } = site;
    site.faults = [];
    await site.end();
    expect(faults).toEqual([]);
  },
  owner: async ({ site }, use) => use(await site.user('owner')),
});

/** The hose of GOST R 51814.2, whose RPNs are 720, 420 and 630, and a mode that needs no action. */
export const HOSE = `Item,Function,Failure mode,Effect,S,Cause,O,Detection control,D
Hose,Carry fluid,Joint leaks,Fluid on the road,10,Seat cracked,8,Visual check,9
,,,,,Tube out of tolerance,7,Gauges,6
,,,,,Nut hard to reach,9,Torque wrench,7
Clamp,Hold the hose,Works loose,Hose rattles,3,Spring is weak,2,Pull test,4
`;
