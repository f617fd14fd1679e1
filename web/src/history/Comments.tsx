// Reading, adding and resolving comments.

import type { ReactNode } from 'react';

import { call } from '../api/client';
import { link } from '../app/route';
import { useStudy } from '../study/live';
import type { Node } from '../study/outline';
import { Form, Label } from '../ui/Form';
import { attempt } from '../ui/Toast';
import { Empty, classes } from '../ui/parts';
import { showMoment, t } from '../words';

/** Of one row, or of the whole study. */
export function Comments({ node }: { node?: Node }): ReactNode {
  const { id: study, outline, comments, canEdit, listing } = useStudy();
  const shown = node
    ? comments.filter((comment) => comment.node === node.id)
    : comments.toReversed().sort((one, other) => Number(one.is_resolved) - Number(other.is_resolved));
  return (
    <>
      {!node && !shown.length && <Empty>{t('page-no-comments-yet')}</Empty>}
      {shown.map(({ id, user_name, made, text, is_resolved, node: about }) => (
        <article key={id} className={classes('change', is_resolved && 'muted')}>
          <header className="row">
            <span className="grow">
              <b>{user_name}</b> <span className="muted">{showMoment(made)}</span>
            </span>
            {canEdit && (
              <button
                className="quiet"
                onClick={() =>
                  attempt(
                    call(
                      'PATCH /api/studies/{study}/comments/{comment}',
                      { study, comment: id },
                      { is_resolved: !is_resolved },
                    ),
                  )
                }
              >
                {t(is_resolved ? 'page-reopen' : 'page-resolve')}
              </button>
            )}
          </header>
          {!node && (
            <a href={link('study', study, 'worksheet', about)}>{outline.trail(outline.nodes.get(about))}</a>
          )}
          <p className="said">{text}</p>
        </article>
      ))}
      {node && !listing.is_archived && (
        <Form
          submit={t('page-send')}
          onSubmit={(entered) =>
            call('POST /api/studies/{study}/comments', { study }, { node: node.id, text: entered('text') })
          }
        >
          <Label label={t('page-your-comment')}>
            {(id) => <textarea id={id} name="text" className="tall" maxLength={10_000} required />}
          </Label>
        </Form>
      )}
    </>
  );
}
