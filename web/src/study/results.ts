// The server's scores and findings, node by node.

import type { Schema } from '../api/client';
import { showFigure, showNumber } from '../words';
import type { Method } from './method';
import type { Node } from './outline';

export type Scores = Schema<'RowScores'>;
export type Ratings = Schema<'Ratings'>;
export type Finding = Schema<'Finding'>;
type Entry = Schema<'NodeResults'>;

/** The scores around a change, which come ahead of the check of the whole study. */
export interface Preview {
  version: number;
  nodes: (Entry & { rules: string[] })[];
}

const NONE: Finding[] = [];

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

  takePreview({ version, nodes }: Preview): void {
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
    const rated = rows.filter((row) => isRanked(this.scores(row)));
    const length = this.scores(rated[0])?.rank_key.length ?? 0;
    // The keys lie side by side, which sorts several times as fast as an array for each row.
    const keys = new Float64Array(rated.length * length);
    rated.forEach((row, position) => {
      const key = this.scores(row)!.rank_key;
      for (let at = 0; at < length; at++) keys[position * length + at] = key[at] ?? -Infinity;
    });
    const starts = rated.map((_, position) => position * length);
    starts.sort((one, other) => {
      for (let at = 0; at < length; at++)
        if (keys[one + at] !== keys[other + at]) return keys[one + at]! > keys[other + at]! ? -1 : 1;
      return 0;
    });
    return starts.map((start) => rated[start / length]!);
  }

  private entry(id: string): Entry | undefined {
    return this.ahead.get(id) ?? this.whole.get(id);
  }
}

export function isRanked(scores: Scores | undefined): boolean {
  return scores?.rank_key[0] != null;
}

export function afterAction(
  scores: Scores | undefined,
  action: Node | undefined,
): Schema<'After'> | undefined {
  return scores?.after?.find((cycle) => cycle.action === action?.id);
}

/** The value of the measure that the method ranks by. */
export function showScore(method: Method, ratings: Ratings | undefined): string {
  if (ratings?.grade) return ratings.grade.name;
  const isFigure = ['risk', 'mode-criticality'].includes(method['rank-by']);
  return isFigure ? showFigure(ratings?.score) : showNumber(ratings?.score);
}

/** The same as a number, for the length of a bar and for sorting. A class counts by its place. */
export function sizeOf(ratings: Ratings | undefined): number {
  return ratings?.score ?? ratings?.grade?.place ?? 0;
}
