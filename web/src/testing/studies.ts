// Small studies for the unit tests, opened as the page opens those of the server.

import type { Schema } from '../api/client';
import { LiveStudy } from '../study/live';
import type { Method } from '../study/method';
import type { Kind, Tree } from '../study/outline';
import type { Scores } from '../study/results';
import type { Fields } from '../study/values';
import { textOf } from '../worksheet/cells';
import { Sheet } from '../worksheet/sheet';

const TEN = { min: 1, max: 10 };
export const METHOD: Method = {
  name: 'rpn',
  'rank-by': 'rpn',
  'severity-rule': 'worst',
  scales: { severity: TEN, occurrence: TEN, detection: TEN },
};

/** Its id is its name. */
export function node(kind: Kind, name: string, fields: Fields = {}, ...children: Tree[]): Tree {
  return { id: name, kind, fields: { [kind]: name, ...fields }, children };
}

export function studyOf(method: Method, ...children: Tree[]): Tree {
  return { id: 'study', kind: 'study', fields: { method }, children };
}

export function hose(method = METHOD): Tree {
  const leaks = node(
    'mode',
    'Leaks',
    {},
    node('effect', 'Spill', { severity: 10 }),
    node('effect', 'Heavy', { severity: 7 }),
    node('cause', 'Crack', { occurrence: 8 }, node('action', 'Braze'), node('action', 'Test')),
    node('cause', 'Bend', { occurrence: 10 }),
  );
  const slips = node('mode', 'Slips', {}, node('cause', 'Weak', { occurrence: 2 }));
  return studyOf(method, node('item', 'Hose', {}, leaks), node('item', 'Clamp', {}, slips));
}

export function scored(rpn: number | null, more: Partial<Scores> = {}): Scores {
  return { ranked: { rpn, score: rpn }, rank_key: [rpn], ...more };
}

export function resultsOf(version: number, rows: Record<string, Scores>): Schema<'Results'> {
  return {
    version,
    is_whole: false,
    summary: { rows: 0, needs_action: 0, unranked: 0, errors: 0, warnings: 0 },
    nodes: Object.entries(rows).map(([node, row]) => ({ node, row })),
  };
}

export function open(tree: Tree, rows: Record<string, Scores> = {}): LiveStudy {
  const study: Schema<'OpenStudy'> = {
    id: 's',
    title: '',
    role: 'owner',
    version: 0,
    lineage: '',
    is_archived: false,
    created: '',
    changed: '',
    form: 'plain',
    tree,
    results: resultsOf(0, rows),
  };
  return new LiveStudy(study, 'me');
}

/** A worksheet with these columns and no others. */
export function sheetOf(study: LiveStudy, contents: string[]): Sheet {
  const columns = contents.map((content) => ({
    content,
    title: content.replace('own.', ''),
    group: '',
    width: 14,
    is_optional: false,
    own_titles: [],
  }));
  const reference: Schema<'Reference'> = {
    methods: [],
    kinds: [],
    examples: [],
    forms: [],
    documents: [],
    pictures: [],
    roles: [],
    library: [],
    contents: [],
    columns: { plain: columns },
  };
  const sheet = new Sheet(study, reference);
  sheet.arrange({ shown: Object.fromEntries(sheet.allColumns.map(({ id }) => [id, contents.includes(id)])) });
  return sheet;
}

/** Each line but the blank last one, with bars between its cells. */
export function shown(sheet: Sheet): string[] {
  return sheet.lines
    .slice(0, -1)
    .map((line) => sheet.columns.map((column) => textOf(sheet, line, column)).join('|'));
}
