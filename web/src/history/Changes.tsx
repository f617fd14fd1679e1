// The list of who changed what and when.

import './history.css';

import { type ReactNode, useMemo, useState } from 'react';

import { useAnswer, useSettled } from '../api/useAnswer';
import { link } from '../app/route';
import { DECLARED } from '../study/declared';
import { fieldAt } from '../study/fields';
import { useStudy } from '../study/live';
import { type Edit, type Kind, type Tree, subjectOf } from '../study/outline';
import { asList, asText, describe, pathOf } from '../study/values';
import { Awaited, Empty } from '../ui/parts';
import { showMoment, t } from '../words';
import { KINDS, MEASURES, SEVERITY_RULES, type Terms, fieldName, likelyKind, term } from '../words/terms';
import { type Part, differingParts } from './parts';

const PAGE = 40;
const MOST_EDITS = 8;
const METHOD_CHOICES: Record<string, Terms> = {
  'method.rank-by': MEASURES,
  'method.severity-rule': SEVERITY_RULES,
};

interface Changed {
  kind: Kind;
  field: string;
  old: unknown;
  now: unknown;
}

export function FieldChange({ kind, field, old, now }: Changed): ReactNode {
  const { outline } = useStudy();
  const isReference = !!fieldAt(kind, pathOf(field))?.refersTo;
  const parts: Part[] = isReference ? [{ keys: [], old, now }] : differingParts(old, now);
  const inWords = (name: string, value: unknown) => {
    const trailOf = (id: unknown) => outline.trail(outline.nodes.get(asText(id)));
    if (isReference) return asList(value).map(trailOf).join('; ');
    const declared = fieldAt(kind, pathOf(name));
    return describe(value ?? declared?.default, declared ?? { choices: METHOD_CHOICES[name] }).slice(0, 600);
  };
  const lines = parts.slice(0, MOST_EDITS).map((part) => {
    const name = [field, ...part.keys].join('.');
    const title = fieldName(kind, name) + (part.element ? ` (${part.element})` : '');
    return { title, before: inWords(name, part.old), after: inWords(name, part.now) };
  });
  return lines.map(({ title, before, after }, at) => (
    <div key={at}>
      <span className="muted">{title}: </span>
      {before && (
        <>
          <del>{before}</del> →{' '}
        </>
      )}
      {after ? <ins>{after}</ins> : t('page-empty')}
      {at === MOST_EDITS - 1 &&
        parts.length > MOST_EDITS &&
        ` ${t('page-and-count-more', { count: parts.length - MOST_EDITS })}`}
    </div>
  ));
}

/** The kinds of the nodes that these edits add or delete, since the study may no longer have them. */
function kindsIn(edits: Edit[]): Map<string, Kind> {
  const kinds = new Map<string, Kind>();
  const note = ({ id, kind, children = [] }: Tree) => {
    kinds.set(id, kind);
    children.forEach(note);
  };
  for (const edit of edits) {
    if (edit.op === 'insert') note(edit.node);
    if (edit.op === 'delete' && edit.old) note(edit.old);
  }
  return kinds;
}

function EditNote({ edit, kind, isPlaced }: { edit: Edit; kind?: Kind; isPlaced: boolean }): ReactNode {
  const study = useStudy();
  const node = study.outline.nodes.get(edit.op === 'delete' ? (edit.from?.parent ?? '') : subjectOf(edit));
  const named = (tree: Tree | null | undefined) =>
    [term(KINDS, tree?.kind ?? ''), asText(tree?.fields?.[DECLARED[tree.kind].nameKey])]
      .filter(Boolean)
      .join(' – ');
  return (
    <li>
      {isPlaced && node?.parent && (
        <a href={link('study', study.id, 'worksheet', node.id)}>{study.outline.trail(node)}</a>
      )}
      {edit.op === 'set' ? (
        <FieldChange
          kind={node?.kind ?? kind ?? likelyKind(edit.field)}
          field={edit.field}
          old={edit.old}
          now={edit.value}
        />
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
  const kinds = useMemo(() => kindsIn(changes.data?.flatMap(({ edits }) => edits) ?? []), [changes.data]);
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
                    kind={kinds.get(subjectOf(edit))}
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
