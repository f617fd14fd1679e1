// Which cell a finding stands on.

import type { LiveStudy } from '../study/live';
import type { Node } from '../study/outline';
import type { Finding } from '../study/results';
import { type Column, twinsOf } from './columns';
import { LEVELS } from './contents';
import type { Line } from './lines';

export interface Mark {
  node: Node;
  finding: Finding;
}

/** For the findings that name no column, the one in which they are mended. */
const CURES: Record<string, string> = {
  'high-risk-without-action': 'action',
  'mode-without-effect': 'effect',
  'mode-without-cause': 'cause',
  'function-without-mode': 'mode',
};

/** None if the finding is shown on the number of its row. */
export function columnOf(columns: Column[], { node, finding }: Mark): Column | undefined {
  for (const role of [
    CURES[finding.rule],
    finding.role === 'rate' ? 'rate-in-fit' : finding.role,
    node.kind,
  ]) {
    const column = role && columns.find(({ id }) => twinsOf(role).includes(id));
    if (column) return column;
  }
  return undefined;
}

export function marksOn(study: LiveStudy, lines: Line[]): Mark[] {
  const nodes = new Set<Node>();
  for (const line of lines)
    for (const level of LEVELS) if (line[level]?.kind === level) nodes.add(line[level]);
  return marksOf(study, nodes);
}

export function marksOf(study: LiveStudy, nodes: Iterable<Node>): Mark[] {
  const marks = [];
  for (const node of nodes) for (const finding of study.results.findings(node)) marks.push({ node, finding });
  return marks;
}

export function levelOf(marks: Mark[]): string {
  return marks.some(({ finding }) => finding.level === 'error') ? 'error' : marks.length ? 'warning' : '';
}
