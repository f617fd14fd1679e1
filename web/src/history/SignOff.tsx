// The screen on which revisions are frozen, confirmed and approved.

import { type ReactNode, useState } from 'react';

import { type Schema, call, download } from '../api/client';
import { useAnswer } from '../api/useAnswer';
import { useStudy } from '../study/live';
import { Dialog } from '../ui/Dialog';
import { type Entered, Form, Input } from '../ui/Form';
import { attempt } from '../ui/Toast';
import { Awaited, Empty, Section, Table } from '../ui/parts';
import { showMoment, t } from '../words';
import { Diff } from './Diff';

type Revision = Schema<'Revision'>;

function Signature({ name, made }: { name: string; made: string }): ReactNode {
  return (
    <>
      {name}
      <small>{showMoment(made)}</small>
    </>
  );
}

export function SignOff(): ReactNode {
  const live = useStudy();
  const { id: study, queue, results } = live;
  const revisions = useAnswer('GET /api/studies/{study}/revisions', { study }, live.refreshes);
  const [signing, setSigning] = useState<Revision>();
  const freeze = async (entered: Entered) => {
    if (queue.waiting || queue.refused.length) throw new Error(t('page-some-of-your-changes-are-not'));
    await call(
      'POST /api/studies/{study}/revisions',
      { study },
      { name: entered('name'), version: queue.version },
    );
    revisions.reload();
  };
  const sign = async ({ number, confirmed }: Revision) => {
    await call(
      confirmed
        ? 'POST /api/studies/{study}/revisions/{number}/approve'
        : 'POST /api/studies/{study}/revisions/{number}/confirm',
      { study, number: String(number) },
    );
    setSigning(undefined);
    revisions.reload();
  };
  const step = (revision: Revision, signature: Revision['confirmed'], isDue: boolean, label: string) =>
    signature ? (
      <Signature {...signature} />
    ) : isDue && live.canEdit ? (
      <button className="primary" onClick={() => setSigning(revision)}>
        {label}
      </button>
    ) : (
      <span className="muted">–</span>
    );
  const standing = (
    <p>
      {t('page-errors')}: <b>{results.summary.errors}</b> · {t('page-warnings')}:{' '}
      <b>{results.summary.warnings}</b> · {t('page-need-action')}: <b>{results.summary.needs_action}</b> ·{' '}
      {t('page-not-rated')}: <b>{results.summary.unranked}</b>
    </p>
  );
  return (
    <main className="page narrow">
      <Section title={t('page-revisions')} note={t('page-freeze-the-study-under-a-name')}>
        <Awaited of={revisions}>
          {(all) =>
            !all.length ? (
              <Empty>{t('page-no-revision-is-frozen-yet')}</Empty>
            ) : (
              <Table
                titles={[
                  t('plan-revision'),
                  t('page-frozen-by'),
                  t('page-confirmed-by'),
                  t('page-approved-by'),
                  '',
                ]}
              >
                {all.toReversed().map((revision) => (
                  <tr key={revision.number}>
                    <td>
                      <b>{revision.name}</b>{' '}
                      {revision.version === queue.version && (
                        <span className="badge">{t('page-as-it-is-now')}</span>
                      )}
                      <small title={revision.hash}>SHA-256 {revision.hash.slice(0, 16)}…</small>
                    </td>
                    <td>
                      <Signature name={revision.created_by} made={revision.created} />
                    </td>
                    <td>{step(revision, revision.confirmed, true, t('page-confirm'))}</td>
                    <td>
                      {step(
                        revision,
                        revision.approved,
                        !!revision.confirmed && live.hasRole('approver'),
                        t('page-approve'),
                      )}
                    </td>
                    <td className="buttons">
                      <button
                        onClick={() =>
                          attempt(
                            download('GET /api/studies/{study}/report', { study, revision: revision.number }),
                          )
                        }
                      >
                        PDF
                      </button>
                      <button
                        onClick={() =>
                          attempt(
                            download('GET /api/studies/{study}/file', { study, revision: revision.number }),
                          )
                        }
                      >
                        {t('page-study-file')}
                      </button>
                    </td>
                  </tr>
                ))}
              </Table>
            )
          }
        </Awaited>
        {live.canEdit && (
          <>
            {standing}
            <Form className="form inline" submit={t('page-freeze-a-revision')} onSubmit={freeze}>
              <Input label={t('page-name-of-the-new-revision')} name="name" maxLength={100} required />
            </Form>
          </>
        )}
      </Section>
      {!!revisions.data?.length && <Diff revisions={revisions.data} />}
      {signing && (
        <Dialog
          title={t(signing.confirmed ? 'page-approve-revision-name' : 'page-confirm-revision-name', {
            name: signing.name,
          })}
          onClose={() => setSigning(undefined)}
        >
          <Form submit={t('page-sign')} onSubmit={() => sign(signing)}>
            <p>{t('page-your-name-and-the-date-will')}</p>
            {signing.version === queue.version ? (
              standing
            ) : (
              <p className="problem">{t('page-the-study-has-been-edited-since')}</p>
            )}
          </Form>
        </Dialog>
      )}
    </main>
  );
}
