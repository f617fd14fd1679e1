// The list of who changed what and when.

import './history.css';

import { type ReactNode, useState } from 'react';

import { useAnswer, useSettled } from '../api/useAnswer';
import { link } from '../app/route';
import { useStudy } from '../study/live';
import { type Edit, type Tree, subjectOf } from '../study/outline';
import { type Path, asFields, asText, describe, isSame } from '../study/values';
import { Awaited, Empty } from '../ui/parts';
import { showMoment, t } from '../words';
import { ACTION_KINDS, KINDS, MEASURES, STATUSES, type Terms, fieldName, term } from '../words/terms';

const PAGE = 40;
const MOST_EDITS = 8;
const VALUES: Record<string, Terms> = { status: STATUSES, kind: ACTION_KINDS, 'method.rank-by': MEASURES };

/** Of two large values, such as lists of criteria, only the parts that differ. */
function differing(old: unknown, now: unknown, path: Path = []): [Path, unknown, unknown][] {
  if (isSame(old, now)) return [];
  const [before, after] = [asFields(old), asFields(now)];
  if (
    before !== old ||
    after !== now ||
    (Array.isArray(old) && old.length !== after.length) ||
    'en' in before
  )
    return [[path, old, now]];
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((key) =>
    differing(before[key], after[key], [...path, key]),
  );
}

export function FieldChange({ field, old, now }: { field: string; old: unknown; now: unknown }): ReactNode {
  const { outline } = useStudy();
  const show = (value: unknown) => {
    const ids = field === 'ref' || field === 'leads-to' ? [value ?? []].flat() : undefined;
    return (
      ids
        ? ids.map((id) => outline.trail(outline.nodes.get(asText(id)))).join('; ')
        : term(VALUES[field] ?? {}, describe(value))
    ).slice(0, 600);
  };
  const parts = field === 'leads-to' ? [[[], old, now] as [Path, unknown, unknown]] : differing(old, now);
  return parts.slice(0, MOST_EDITS).map(([path, before, after], at) => (
    <div key={at}>
      <span className="muted">
        {fieldName([field, ...path.filter((key) => Number.isNaN(Number(key)))].join('.'))}:{' '}
      </span>
      {show(before) && (
        <>
          <del>{show(before)}</del> →{' '}
        </>
      )}
      {show(after) ? <ins>{show(after)}</ins> : t('page-empty')}
      {at === MOST_EDITS - 1 &&
        parts.length > MOST_EDITS &&
        ` ${t('page-and-count-more', { count: parts.length - MOST_EDITS })}`}
    </div>
  ));
}

function EditNote({ edit, isPlaced }: { edit: Edit; isPlaced: boolean }): ReactNode {
  const study = useStudy();
  const node = study.outline.nodes.get(edit.op === 'delete' ? (edit.from?.parent ?? '') : subjectOf(edit));
  const named = (tree: Tree | null | undefined) =>
    [term(KINDS, tree?.kind ?? ''), asText(tree?.fields?.[tree.kind])].filter(Boolean).join(' – ');
  return (
    <li>
      {isPlaced && node?.parent && (
        <a href={link('study', study.id, 'worksheet', node.id)}>{study.outline.trail(node)}</a>
      )}
      {edit.op === 'set' ? (
        <FieldChange field={edit.field} old={edit.old} now={edit.value} />
      ) : (
        <div>
          <span className="muted">
            {t(edit.op === 'insert' ? 'page-added' : edit.op === 'move' ? 'page-moved' : 'page-deleted')}
            :{' '}
          </span>
          {edit.op === 'insert' ? (
            <ins>{named(edit.node)}</ins>
          ) : edit.op === 'delete' ? (
            <del>{named(edit.old)}</del>
          ) : (
            node && study.outline.label(node)
          )}
        </div>
      )}
    </li>
  );
}

/** Of the whole study, or of one row. */
export function Changes({ node }: { node?: string }): ReactNode {
  const study = useStudy();
  const [pages, setPages] = useState<number[]>([]);
  const changes = useAnswer(
    'GET /api/studies/{study}/changes',
    { study: study.id, node, limit: PAGE, before: pages.at(-1) },
    useSettled(study.queue.version, 300),
  );
  return (
    <Awaited of={changes}>
      {(all) => (
        <>
          {!all.length && <Empty>{t('page-no-changes-yet')}</Empty>}
          {all.map(({ version, user_name, made, edits, undoes }) => (
            <article key={version} className="change">
              <header>
                <b>{user_name}</b> <span className="muted">{showMoment(made)}</span>{' '}
                {undoes && <span className="badge">{t('page-undo')}</span>}
              </header>
              <ul>
                {edits.slice(0, MOST_EDITS).map((edit, at) => (
                  <EditNote
                    key={at}
                    edit={edit}
                    isPlaced={
                      subjectOf(edit) !== node && (at === 0 || subjectOf(edits[at - 1]!) !== subjectOf(edit))
                    }
                  />
                ))}
                {edits.length > MOST_EDITS && (
                  <li className="muted">{t('page-and-count-more', { count: edits.length - MOST_EDITS })}</li>
                )}
              </ul>
            </article>
          ))}
          <div className="row">
            {pages.length > 0 && (
              <button onClick={() => setPages(pages.slice(0, -1))}>{t('page-newer')}</button>
            )}
            {all.length === PAGE && (
              <button onClick={() => setPages([...pages, all.at(-1)!.version])}>{t('page-older')}</button>
            )}
          </div>
        </>
      )}
    </Awaited>
  );
}
