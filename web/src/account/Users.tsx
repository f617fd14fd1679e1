// The administrator's screen of accounts and invitations.

import { type ReactNode, useState } from 'react';

import { type Schema, call } from '../api/client';
import { useAnswer } from '../api/useAnswer';
import { Shell } from '../app/Shell';
import { Dialog } from '../ui/Dialog';
import { Check, type Entered, Form, Input } from '../ui/Form';
import { attempt } from '../ui/Toast';
import { Awaited, Section, Table } from '../ui/parts';
import { t } from '../words';
import { Secrets, ShownOnce } from './Secrets';

export function Users(): ReactNode {
  const users = useAnswer('GET /api/users', {});
  const invitations = useAnswer('GET /api/invitations', {});
  const [issued, setIssued] = useState<{ name: string; link: string }>();
  const [edited, setEdited] = useState<Schema<'Account'>>();
  const invite = async (entered: Entered) => {
    setIssued(
      await call('POST /api/invitations', {}, { name: entered('name'), is_admin: !!entered('admin') }),
    );
    invitations.reload();
  };
  const reset = async ({ id, name }: Schema<'Account'>) =>
    setIssued({ ...(await call('POST /api/users/{user}/reset', { user: id })), name });
  const save = async (user: string, entered: Entered) => {
    await call(
      'PATCH /api/users/{user}',
      { user },
      { name: entered('name'), is_admin: !!entered('admin'), is_disabled: !!entered('disabled') },
    );
    setEdited(undefined);
    users.reload();
  };
  return (
    <Shell title={t('page-accounts')} className="page narrow">
      <Section title={t('page-invitations')} note={t('page-an-invitation-is-a-link')}>
        <Secrets
          of={invitations}
          revoke={(invitation) => call('DELETE /api/invitations/{invitation}', { invitation })}
        />
        <Form className="form inline" submit={t('page-invite')} onSubmit={invite}>
          <Input label={t('page-full-name')} name="name" required />
          <Check label={t('page-administrator')} name="admin" />
        </Form>
      </Section>
      <Section title={t('page-accounts')}>
        <Awaited of={users}>
          {(all) => (
            <Table titles={[t('page-full-name'), t('page-login'), '', '']}>
              {all.map((user) => (
                <tr key={user.id}>
                  <td>{user.name}</td>
                  <td>{user.login}</td>
                  <td>
                    {user.is_admin && <span className="badge">{t('page-administrator')}</span>}{' '}
                    {user.is_disabled && <span className="badge caution">{t('page-disabled')}</span>}
                  </td>
                  <td className="buttons">
                    <button onClick={() => setEdited(user)}>{t('page-change')}</button>
                    <button disabled={user.is_disabled} onClick={() => attempt(reset(user))}>
                      {t('page-reset-the-password')}
                    </button>
                  </td>
                </tr>
              ))}
            </Table>
          )}
        </Awaited>
      </Section>
      {issued && (
        <ShownOnce
          title={t('page-link-for-name', { name: issued.name })}
          secret={issued.link}
          onClose={() => setIssued(undefined)}
        />
      )}
      {edited && (
        <Dialog title={edited.login} onClose={() => setEdited(undefined)}>
          <Form submit={t('page-save')} onSubmit={(entered) => save(edited.id, entered)}>
            <Input label={t('page-full-name')} name="name" defaultValue={edited.name} required />
            <Check label={t('page-administrator')} name="admin" defaultChecked={edited.is_admin} />
            <Check label={t('page-disabled')} name="disabled" defaultChecked={edited.is_disabled} />
          </Form>
        </Dialog>
      )}
    </Shell>
  );
}
