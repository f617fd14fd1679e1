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
    <Shell title={t('page-knowledge-base')}>
      <section className="card">
        <h2>{t('page-knowledge-base')}</h2>
        <input
          type="search"
          aria-label={t('page-search')}
          placeholder={t('page-search')}
          maxLength={200}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          autoFocus
        />
        {!q ? (
          <Empty>{t('page-type-a-word-to-find')}</Empty>
        ) : (
          <Awaited of={found}>
            {(all) =>
              !all.length ? (
                <Empty>{t('page-nothing-is-found')}</Empty>
              ) : (
                <Table titles={[t('page-text'), t('column-kind'), t('page-failure'), t('field-study')]}>
                  {all.map((entry, index) => (
                    <tr key={index}>
                      <td>
                        <a href={link('study', entry.study, 'worksheet', entry.node)}>{entry.text}</a>
                      </td>
                      <td className="nowrap">
                        {term(
                          { ...KINDS, prevention: 'field-prevention', detection: 'field-detection-control' },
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
