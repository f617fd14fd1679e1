// What the page's sources take from elsewhere has to be current.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import openapi, { astToString } from 'openapi-typescript';

import { ROOT, expect, test } from './site';

const SOURCE = join(ROOT, 'web/src');
const read = (path: string) => readFileSync(join(SOURCE, path), 'utf8');

test('the types are those of the server; UPDATE=1 writes them', async ({ owner }) => {
  const types = astToString(await openapi(await owner.api('openapi.json'), { defaultNonNullable: false }));
  const text = `// Made from /api/openapi.json by tests/sources.spec.ts.\n\n${types}`;
  if (process.env.UPDATE) writeFileSync(join(SOURCE, 'api/schema.ts'), text);
  expect(read('api/schema.ts')).toBe(text);
});
