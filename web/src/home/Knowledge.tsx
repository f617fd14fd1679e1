// The search across all the studies that the user may see.

import { type ReactNode, useState } from 'react';

import { useAnswer, useSettled } from '../api/useAnswer';
import { Shell } from '../app/Shell';
import { link } from '../app/route';
import { Awaited, Empty, Table } from '../ui/parts';
import { t } from '../words';
import { KINDS, term } from '../words/terms';

export function Knowledge(): ReactNode {
  const [typed, setTyped] = useState('');
  const q = useSettled(typed.trim(), 200);
  const found = useAnswer('GET /api/search', q ? { q, limit: 200 } : undefined);
  return (
    <Shell title={t('Knowledge base')}>
      <section className="card">
        <h2>{t('Knowledge base')}</h2>
        <input
          type="search"
          aria-label={t('Search')}
          placeholder={t('Search')}
          maxLength={200}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          autoFocus
        />
        {!q ? (
          <Empty>
            {t(
              'Type a word to find the failure modes, effects, causes and controls of all the studies that you may see. Word endings do not matter.',
            )}
          </Empty>
        ) : (
          <Awaited of={found}>
            {(all) =>
              !all.length ? (
                <Empty>{t('Nothing is found.')}</Empty>
              ) : (
                <Table titles={[t('Text'), t('Kind'), t('Failure'), t('Study')]}>
                  {all.map((entry, index) => (
                    <tr key={index}>
                      <td>
                        <a href={link('study', entry.study, 'worksheet', entry.node)}>{entry.text}</a>
                      </td>
                      <td className="nowrap">
                        {term(
                          { ...KINDS, prevention: 'Prevention control', detection: 'Detection control' },
                          entry.topic,
                        )}
                      </td>
                      <td>{[entry.item, entry.mode].filter(Boolean).join(' › ')}</td>
                      <td>{entry.title}</td>
                    </tr>
                  ))}
                </Table>
              )
            }
          </Awaited>
        )}
      </section>
    </Shell>
  );
}
