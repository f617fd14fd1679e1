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
    if (queue.waiting || queue.refused.length) throw new Error(t('Some of your changes are not saved yet.'));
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
      {t('Errors')}: <b>{results.summary.errors}</b> · {t('Warnings')}: <b>{results.summary.warnings}</b> ·{' '}
      {t('Need action')}: <b>{results.summary.needs_action}</b> · {t('Not rated')}:{' '}
      <b>{results.summary.unranked}</b>
    </p>
  );
  return (
    <main className="page narrow">
      <Section
        title={t('Revisions')}
        note={t(
          'Freeze the study under a name. The responsible engineer confirms that revision, and an approver approves it. Later edits start a new draft.',
        )}
      >
        <Awaited of={revisions}>
          {(all) =>
            !all.length ? (
              <Empty>{t('No revision is frozen yet.')}</Empty>
            ) : (
              <Table titles={[t('Revision'), t('Frozen by'), t('Confirmed by'), t('Approved by'), '']}>
                {all.toReversed().map((revision) => (
                  <tr key={revision.number}>
                    <td>
                      <b>{revision.name}</b>{' '}
                      {revision.version === queue.version && (
                        <span className="badge">{t('As it is now')}</span>
                      )}
                      <small title={revision.hash}>SHA-256 {revision.hash.slice(0, 16)}…</small>
                    </td>
                    <td>
                      <Signature name={revision.created_by} made={revision.created} />
                    </td>
                    <td>{step(revision, revision.confirmed, true, t('Confirm'))}</td>
                    <td>
                      {step(
                        revision,
                        revision.approved,
                        !!revision.confirmed && live.hasRole('approver'),
                        t('Approve'),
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
                        {t('Study file')}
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
            <Form className="form inline" submit={t('Freeze a revision')} onSubmit={freeze}>
              <Input label={t('Name of the new revision')} name="name" maxLength={100} required />
            </Form>
          </>
        )}
      </Section>
      {!!revisions.data?.length && <Diff revisions={revisions.data} />}
      {signing && (
        <Dialog
          title={t(signing.confirmed ? 'Approve revision {name}' : 'Confirm revision {name}', {
            name: signing.name,
          })}
          onClose={() => setSigning(undefined)}
        >
          <Form submit={t('Sign')} onSubmit={() => sign(signing)}>
            <p>
              {t('Your name and the date will stand on its documents. A signature cannot be taken back.')}
            </p>
            {signing.version === queue.version ? (
              standing
            ) : (
              <p className="problem">
                {t('The study has been edited since. You sign the revision as it was frozen.')}
              </p>
            )}
          </Form>
        </Dialog>
      )}
    </main>
  );
}
