// The browser tests and the benchmark, in the Chromium that is installed.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

import { defineConfig } from '@playwright/test';

const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));

export default defineConfig({
  projects: [
    { name: 'tests', testDir: 'tests', testIgnore: 'shared.spec.ts', timeout: 120_000 },
    { name: 'shared', testDir: 'tests', testMatch: 'shared.spec.ts', timeout: 600_000 },
    { name: 'bench', testDir: 'bench', timeout: 600_000 },
  ],
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  expect: { timeout: 10_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    actionTimeout: 15_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: process.env.CHROMIUM ?? onPath.find(existsSync),
      args: ['--disable-quic'],
    },
  },
});
