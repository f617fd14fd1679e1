// Changes that the server did not take. They stay here, also after a reload, until the user has decided.

import type { ReactNode } from 'react';

import { t } from '../words';
import { fieldName } from '../words/terms';
import { DECLARED } from './declared';
import { fieldAt } from './fields';
import { haveIds, touchedIn } from './lists';
import type { QueuedBatch } from './queue';
import { useStudy } from './live';
import { type Edit, type Kind, isMerged, subjectOf } from './outline';
import { describe, pathOf } from './values';

export function reasonOf({ refusal }: QueuedBatch): string {
  return [refusal?.message, refusal?.hint].filter(Boolean).join(' ');
}

export function Refusals(): ReactNode {
  const { refused } = useStudy().queue;
  return refused[0] && <Refusal key={refused[0].id} entry={refused[0]} more={refused.length - 1} />;
}

/** The two values of a conflict in words. Of a list, only the elements that it is about. */
function sidesOf({ refusal, edits }: QueuedBatch, kind: Kind): { theirs: string; yours: string } {
  const { node, field, theirs, yours } = refusal?.place ?? {};
  const show = (value: unknown) => describe(value, fieldAt(kind, pathOf(field ?? '')));
  const edit = edits.find((edit) => edit.op === 'set' && edit.node === node && edit.field === field);
  if (edit?.op !== 'set' || !isMerged(kind, edit.field, edit.old, edit.value, theirs))
    return { theirs: show(theirs) || t('page-empty'), yours: show(yours) || t('page-empty') };
  const showTouched = (list: unknown) => show(touchedIn(list, edit.old, edit.value)) || t('page-deleted');
  // A plain text that they have rewritten cannot be told from the others.
  return { theirs: haveIds(theirs) ? showTouched(theirs) : show(theirs), yours: showTouched(edit.value) };
}

function Refusal({ entry, more }: { entry: QueuedBatch; more: number }): ReactNode {
  const study = useStudy();
  const { code, place } = entry.refusal!;
  const node = study.outline.nodes.get(place?.node ?? (entry.edits[0] ? subjectOf(entry.edits[0]) : ''));
  const kind = node?.kind ?? 'cause';
  const where = [node && study.outline.trail(node), place?.field && fieldName(node?.kind, place.field)]
    .filter(Boolean)
    .join(' · ');
  const textOf = (edit: Edit) => {
    if (edit.op === 'insert') return describe(edit.node.fields, DECLARED[edit.node.kind]);
    return edit.op === 'set' ? describe(edit.value, fieldAt(kind, pathOf(edit.field))) : '';
  };
  const texts = entry.edits.map(textOf);
  const sides = sidesOf(entry, kind);
  const yours = entry.typed?.text ?? texts.filter(Boolean).join('\n');
  const author = study.authors.get(`${place?.node} ${place?.field}`);
  const isConflict = code === 'conflict';
  return (
    <aside role="alert" className="refusal">
      <h2>{t(isConflict ? 'page-someone-else-changed-this-first' : 'page-the-change-was-not-saved')}</h2>
      <p className="muted">{where}</p>
      {!(isConflict && place?.field) && <p>{reasonOf(entry)}</p>}
      <dl>
        {isConflict && place?.field && (
          <>
            <dt>{author ?? t('page-their-value')}</dt>
            <dd>{sides.theirs}</dd>
          </>
        )}
        {(yours || place?.field) && (
          <>
            <dt>{t('page-your-value')}</dt>
            <dd>{isConflict && place?.field ? sides.yours : yours.slice(0, 5000)}</dd>
          </>
        )}
      </dl>
      <div className="row">
        <button onClick={() => study.dismiss(entry)}>
          {t(isConflict ? 'page-keep-theirs' : 'page-discard')}
        </button>
        {study.canEdit && (
          <button onClick={() => study.insist(entry)}>
            {t(isConflict ? 'page-use-mine' : 'page-try-again')}
          </button>
        )}
        {more > 0 && <span className="muted">{t('page-and-count-more', { count: more })}</span>}
      </div>
    </aside>
  );
}
