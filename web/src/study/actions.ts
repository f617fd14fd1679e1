// What an action's texts mean is for the server to say. These look its answers up.

import type { Schema } from '../api/client';
import type { LiveStudy } from './live';
import type { Node } from './outline';
import { asText } from './values';

export function statusOf({ fields }: Node): string {
  return asText(fields.status) || 'open';
}

/** Nothing until the server has seen the action, and while changes to its mode cannot be sent. */
export function stateOf(study: LiveStudy, action: Node | undefined): Schema<'ActionState'> | undefined {
  const cause = action?.parent;
  if (!cause || study.isAwaited(cause.parent)) return undefined;
  return study.results.scores(cause)?.actions?.find((state) => state.action === action.id);
}

/** One that the server has not judged is listed too, so that nothing typed is out of sight. */
export function isListed(study: LiveStudy, action: Node): boolean {
  return stateOf(study, action)?.is_real ?? true;
}

/** Likewise, one that the server has not judged may be open. */
export function mayBeOpen(study: LiveStudy, action: Node): boolean {
  return stateOf(study, action)?.is_open ?? true;
}
