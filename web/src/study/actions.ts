import phrases from '../../../crates/fmea-model/data/nothing.txt?raw';
import { fold } from '../words';
import type { Node } from './outline';
import { asText } from './values';

const plain = (text: string): string => fold(text).replace(/[^\p{L}\p{N}]+/gu, '');
const NOTHING = new Set(phrases.replace(/^#.*/gm, '').split(/[,\n]/).map(plain));

export function statusOf({ fields }: Node): string {
  return asText(fields.status) || 'open';
}

/** Worksheets write “None” or a dash where there is no action, and that is nothing to follow up. */
export function isReal({ fields }: Node): boolean {
  return ![fields.action, fields.taken].every((text) => NOTHING.has(plain(asText(text))));
}

export function isOpen(action: Node): boolean {
  return ['open', 'in-progress'].includes(statusOf(action)) && isReal(action);
}
