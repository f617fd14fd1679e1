// The open actions of all the studies that the user may see.

import { type ReactNode, useState } from 'react';

import { useAnswer } from '../api/useAnswer';
import { Shell } from '../app/Shell';
import { link } from '../app/route';
import { useSession } from '../app/session';
import { Awaited, Empty, Paged, Switch, Table } from '../ui/parts';
import { t } from '../words';
import { STATUSES, choices, term } from '../words/terms';

export function OpenActions(): ReactNode {
  const { user } = useSession();
  const [whose, setWhose] = useState('mine');
  const actions = useAnswer('GET /api/actions', { mine: whose === 'mine' });
  return (
    <Shell title={t('page-my-actions')}>
      <section className="card">
        <div className="row">
          <h2 className="grow">{t('page-open-actions-in-all-studies')}</h2>
          <Switch
            options={choices({ mine: 'page-mine', all: 'page-everyones' })}
            value={whose}
            onChange={setWhose}
          />
        </div>
        <Awaited of={actions}>
          {(all) =>
            !all.length ? (
              <Empty>
                {whose === 'mine'
                  ? t('page-no-open-action-has-name', { name: user.name })
                  : t('page-no-study-has-an-open-action')}
              </Empty>
            ) : (
              <Paged all={all}>
                {(shown) => (
                  <Table
                    titles={[
                      t('field-action'),
                      t('field-due'),
                      t('field-status'),
                      t('field-owner'),
                      t('page-failure'),
                      t('field-study'),
                    ]}
                  >
                    {shown.map((entry) => (
                      <tr key={entry.study + entry.node}>
                        <td>
                          <a href={link('study', entry.study, 'actions', entry.node)}>
                            {entry.action || t('page-untitled')}
                          </a>
                        </td>
                        <td className="nowrap">
                          {entry.due}{' '}
                          {entry.is_overdue && <span className="badge alarm">{t('status-overdue')}</span>}
                        </td>
                        <td className="nowrap">{term(STATUSES, entry.status)}</td>
                        <td>{entry.owner}</td>
                        <td>{[entry.item, entry.mode, entry.cause].filter(Boolean).join(' › ')}</td>
                        <td>{entry.title}</td>
                      </tr>
                    ))}
                  </Table>
                )}
              </Paged>
            )
          }
        </Awaited>
      </section>
    </Shell>
  );
}
