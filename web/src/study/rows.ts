// The rows of a study, in the order of its tree.

import type { Node } from './outline';

/** A cause with all that is around it, or an entry that has nothing below it yet. */
export interface Row {
  item?: Node;
  function?: Node;
  mode?: Node;
  cause?: Node;
  /** From 1, in the order of the study. Only what has a mode is counted. */
  number: number;
}

export function rowsOf(root: Node): Row[] {
  const rows: Row[] = [];
  let number = 0;
  const visit = (holder: Node, item: Node | undefined, within: Node | undefined) => {
    if (!holder.children.length && holder !== root) rows.push({ item, function: within, number: 0 });
    for (const node of holder.children) {
      if (node.kind === 'item') visit(node, node, undefined);
      else if (node.kind === 'function') visit(node, item, node);
      else if (node.kind === 'mode') {
        const first = number;
        for (const cause of node.children) {
          if (cause.kind === 'cause')
            rows.push({ item, function: within, mode: node, cause, number: ++number });
        }
        if (number === first) rows.push({ item, function: within, mode: node, number: ++number });
      }
    }
  };
  visit(root, undefined, undefined);
  return rows;
}

export function deepest(row: Row): Node | undefined {
  return row.cause ?? row.mode ?? row.function ?? row.item;
}
