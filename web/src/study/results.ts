// The server's scores and findings, node by node.

import type { Schema } from '../api/client';
import { showFigure, showNumber } from '../words';
import { type Method, className, classesOf } from './method';
import type { Node } from './outline';

export type Scores = Schema<'RowScores'>;
export type Ratings = Schema<'Ratings'>;
export type Finding = Schema<'Finding'>;
type Entry = Schema<'NodeResults'>;

export interface Outlook {
  version: number;
  nodes: (Entry & { rules: string[] })[];
}

const NONE: Finding[] = [];
const KEY_LENGTH = 5;

export class Results {
  version = 0;
  summary!: Schema<'Summary'>;
  /** Deleted nodes keep their entries, since an undo brings them back with no word of their results. */
  private readonly whole = new Map<string, Entry>();
  /** What holds until the check of the whole study has caught up. */
  private readonly ahead = new Map<string, Entry & { version: number }>();

  constructor(first: Schema<'Results'>) {
    this.take(first);
  }

  take({ version, is_whole, summary, nodes }: Schema<'Results'>): void {
    if (is_whole) this.whole.clear();
    for (const entry of nodes) this.whole.set(entry.node, entry);
    for (const [id, entry] of this.ahead) if (entry.version <= version) this.ahead.delete(id);
    [this.version, this.summary] = [version, summary];
  }

  foresee({ version, nodes }: Outlook): void {
    if (version <= this.version) return;
    for (const { node, row, findings = [], rules } of nodes) {
      const others = this.entry(node)?.findings?.filter(({ rule }) => !rules.includes(rule)) ?? [];
      this.ahead.set(node, { node, row, findings: [...findings, ...others], version });
    }
  }

  scores(row: Node | undefined): Scores | undefined {
    return row && (this.entry(row.id)?.row ?? undefined);
  }

  findings(node: Node | undefined): Finding[] {
    return (node && this.entry(node.id)?.findings) ?? NONE;
  }

  /** The worst first, by the server's keys. Rows that lack a rating are left out. */
  rank(rows: Node[]): Node[] {
    // The keys lie side by side, which sorts several times as fast as an array for each row.
    const [rated, keys] = [[] as Node[], new Float64Array(rows.length * KEY_LENGTH)];
    for (const row of rows) {
      const key = this.scores(row)?.rank_key;
      if (key?.[0] == null) continue;
      for (let at = 0; at < KEY_LENGTH; at++) keys[rated.length * KEY_LENGTH + at] = key[at] ?? -Infinity;
      rated.push(row);
    }
    const starts = rated.map((_, at) => at * KEY_LENGTH);
    starts.sort((one, other) => {
      for (let at = 0; at < KEY_LENGTH; at++)
        if (keys[one + at] !== keys[other + at]) return keys[one + at]! > keys[other + at]! ? -1 : 1;
      return 0;
    });
    return starts.map((start) => rated[start / KEY_LENGTH]!);
  }

  private entry(id: string): Entry | undefined {
    return this.ahead.get(id) ?? this.whole.get(id);
  }
}

export function afterAction(
  scores: Scores | undefined,
  action: Node | undefined,
): Schema<'After'> | undefined {
  return scores?.after?.find((cycle) => cycle.action === action?.id);
}

/** The value of the measure that the method ranks by. */
export function showScore(method: Method, ratings: Ratings | undefined): string {
  const measure = method['rank-by'];
  if (measure === 'ap') return ratings?.action_priority ?? '';
  if (measure === 'risk' || measure === 'mode-criticality') return showFigure(ratings?.score);
  if (measure !== 'matrix' && measure !== 'plot') return showNumber(ratings?.score);
  const known = classesOf(method).find(({ id }) => id === ratings?.class);
  return known ? className(known) : '';
}
