// The screen of who may open a study, and in which role.

import type { ReactNode } from 'react';

import { type Schema, call } from '../api/client';
import { useAnswer } from '../api/useAnswer';
import { go } from '../app/route';
import { Form, Options, Select } from '../ui/Form';
import { attempt } from '../ui/Toast';
import { Awaited, Section, Table } from '../ui/parts';
import { t } from '../words';
import { ROLES, choices, term } from '../words/terms';
import { useStudy } from './live';

export function Members(): ReactNode {
  const live = useStudy();
  const [study, isOwner, isArchived] = [live.id, live.hasRole('owner'), live.listing.is_archived];
  const members = useAnswer('GET /api/studies/{study}/members', { study }, live.refreshes);
  const users = useAnswer('GET /api/users', {}).data ?? [];
  const others = users.filter((user) => !user.is_disabled && !members.data?.some(({ id }) => id === user.id));
  const give = (user: string, role: string) =>
    call('PUT /api/studies/{study}/members/{user}', { study, user }, { role: role as Schema<'Role'> });
  const copy = async () => go('study', (await call('POST /api/studies/{study}/copy', { study }, {})).id);
  return (
    <main className="page narrow">
      <Section title={t('page-members')} note={t('page-a-viewer-reads-and-comments')}>
        <Awaited of={members}>
          {(all) => (
            <Table titles={[t('page-full-name'), t('page-login'), t('column-post'), '']}>
              {all.map(({ id, name, login, role }) => (
                <tr key={id}>
                  <td>{name}</td>
                  <td>{login}</td>
                  <td>
                    {isOwner ? (
                      <select
                        aria-label={`${t('column-post')}: ${name}`}
                        value={role}
                        onChange={({ target }) => attempt(give(id, target.value))}
                      >
                        <Options of={choices(ROLES)} />
                      </select>
                    ) : (
                      term(ROLES, role)
                    )}
                  </td>
                  <td className="buttons">
                    {isOwner && (
                      <button
                        onClick={() =>
                          attempt(call('DELETE /api/studies/{study}/members/{user}', { study, user: id }))
                        }
                      >
                        {t('page-remove')}
                      </button>
                    )}
                  </td>
                </tr>
              ))}
            </Table>
          )}
        </Awaited>
        {isOwner &&
          (others.length ? (
            <Form
              className="form inline"
              submit={t('page-add')}
              onSubmit={(entered) => give(entered('user'), entered('role'))}
            >
              <Select
                label={t('page-new-member')}
                name="user"
                options={others.map(({ id, name, login }) => [id, `${name} (${login})`])}
              />
              <Select label={t('page-as')} name="role" options={choices(ROLES)} defaultValue="editor" />
            </Form>
          ) : (
            <p className="muted">{t('page-there-is-nobody-else-to-add')}</p>
          ))}
      </Section>
      <Section title={t('page-copy-and-archive')} note={t('page-a-study-in-the-archive-can')}>
        <div className="row">
          <button onClick={() => attempt(copy())}>{t('page-make-a-copy')}</button>
          {isOwner && (
            <button
              onClick={() =>
                attempt(
                  call(
                    isArchived ? 'POST /api/studies/{study}/restore' : 'POST /api/studies/{study}/archive',
                    { study },
                  ),
                )
              }
            >
              {t(isArchived ? 'page-restore' : 'page-move-to-the-archive')}
            </button>
          )}
        </div>
      </Section>
    </main>
  );
}
