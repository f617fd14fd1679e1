// Changes that the server did not take. They stay here, also after a reload, until the user has decided.

import type { ReactNode } from 'react';

import { t } from '../words';
import { fieldName } from '../words/terms';
import type { QueuedBatch } from './queue';
import { useStudy } from './live';
import { subjectOf } from './outline';
import { describe } from './values';

export function reasonOf({ refusal }: QueuedBatch): string {
  return [refusal?.message, refusal?.hint].filter(Boolean).join(' ');
}

export function Refusals(): ReactNode {
  const { refused } = useStudy().queue;
  return refused[0] && <Refusal key={refused[0].id} entry={refused[0]} more={refused.length - 1} />;
}

function Refusal({ entry, more }: { entry: QueuedBatch; more: number }): ReactNode {
  const study = useStudy();
  const { code, place } = entry.refusal!;
  const node = study.outline.nodes.get(place?.node ?? (entry.edits[0] ? subjectOf(entry.edits[0]) : ''));
  const where = [node && study.outline.trail(node), place?.field && fieldName(place.field)]
    .filter(Boolean)
    .join(' · ');
  const texts = entry.edits.map((edit) =>
    describe(edit.op === 'set' ? edit.value : edit.op === 'insert' ? edit.node.fields : null),
  );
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
            <dd>{describe(place.theirs) || t('page-empty')}</dd>
          </>
        )}
        {(yours || place?.field) && (
          <>
            <dt>{t('page-your-value')}</dt>
            <dd>
              {isConflict && place?.field ? describe(place.yours) || t('page-empty') : yours.slice(0, 5000)}
            </dd>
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
