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
    <Shell title={t('My actions')}>
      <section className="card">
        <div className="row">
          <h2 className="grow">{t('Open actions in all studies')}</h2>
          <Switch options={choices({ mine: 'Mine', all: 'Everyone’s' })} value={whose} onChange={setWhose} />
        </div>
        <Awaited of={actions}>
          {(all) =>
            !all.length ? (
              <Empty>
                {whose === 'mine'
                  ? t('No open action has {name} as its owner.', { name: user.name })
                  : t('No study has an open action.')}
              </Empty>
            ) : (
              <Paged all={all}>
                {(shown) => (
                  <Table
                    titles={[t('Action'), t('Due date'), t('Status'), t('Owner'), t('Failure'), t('Study')]}
                  >
                    {shown.map((entry) => (
                      <tr key={entry.study + entry.node}>
                        <td>
                          <a href={link('study', entry.study, 'actions', entry.node)}>
                            {entry.action || t('Untitled')}
                          </a>
                        </td>
                        <td className="nowrap">
                          {entry.due}{' '}
                          {entry.is_overdue && <span className="badge alarm">{t('Overdue')}</span>}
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
