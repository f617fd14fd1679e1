// How the page is built, and where its unit tests are.

import { defineConfig } from 'vitest/config';

// The server carries exactly these three files: see its page.rs.
export default defineConfig({
  build: {
    outDir: '../crates/fmea-server/web',
    emptyOutDir: true,
    target: ['chrome123', 'firefox125', 'safari17.5'],
    modulePreload: false,
    chunkSizeWarningLimit: 700,
    rolldownOptions: {
      output: { entryFileNames: 'app.js', assetFileNames: 'app[extname]', comments: { legal: true } },
    },
  },
  test: { include: ['src/**/*.test.ts'], setupFiles: 'src/testing/browser.ts' },
});
