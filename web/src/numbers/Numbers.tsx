// The screen of rates, criticality, budgets and FMEDA. The server makes its tables.

import type { ReactNode } from 'react';

import type { Schema } from '../api/client';
import { useAnswer, useSettled } from '../api/useAnswer';
import { Tabs } from '../app/Shell';
import { link } from '../app/route';
import { useStudy } from '../study/live';
import { deepest } from '../study/rows';
import { Awaited, Empty, Paged, Section, Table, classes } from '../ui/parts';
import { showFigure, t } from '../words';
import { choices } from '../words/terms';
import { Data } from './Data';
import { FaultTree } from './FaultTree';

export function Numbers({ part }: { part: string }): ReactNode {
  const study = useStudy();
  const version = useSettled(study.results.version, 400);
  const numbers = useAnswer('GET /api/studies/{study}/numbers', { study: study.id }, version);
  const results = ({ tables }: Schema<'Numbers'>) =>
    tables.length ? (
      <>
        <Rates />
        <Tables all={tables} />
      </>
    ) : (
      <Empty>
        {t('page-once-items-or-modes-have-failure')}{' '}
        <a href={link('study', study.id, 'numbers', 'data')}>{t('page-enter-the-rates')}</a>
      </Empty>
    );
  return (
    <main className={part === 'data' || part === 'tree' ? 'page' : 'page narrow'}>
      <Tabs
        tabs={choices({ results: 'page-results', data: 'page-rates-and-targets', tree: 'page-fault-tree' })}
        current={part || 'results'}
        base={['study', study.id, 'numbers']}
      />
      {part === 'data' ? (
        <Data />
      ) : (
        <Awaited of={numbers}>
          {(data) =>
            part === 'tree' ? <FaultTree effects={data.effects} version={version} /> : results(data)
          }
        </Awaited>
      )}
    </main>
  );
}

function Rates(): ReactNode {
  const { id, rows, results, outline } = useStudy();
  const all = rows.flatMap((row) => {
    const [node, scores] = [deepest(row)!, results.scores(deepest(row))];
    return scores && (scores.failure_rate ?? scores.probability) != null ? [{ node, scores }] : [];
  });
  all.sort((one, other) => (other.scores.probability ?? 0) - (one.scores.probability ?? 0));
  return (
    all.length > 0 && (
      <Section title={t('page-rates-and-criticality')} note={t('page-the-likeliest-first')}>
        <Paged all={all} size={12}>
          {(shown) => (
            <Table
              titles={[
                t('page-failure'),
                t('page-rate-per-hour'),
                t('field-criticality'),
                t('field-probability'),
              ]}
              className="numeric"
            >
              {shown.map(({ node, scores }) => (
                <tr key={node.id}>
                  <td>
                    <a href={link('study', id, 'worksheet', node.id)}>{outline.trail(node)}</a>
                  </td>
                  {[scores.failure_rate, scores.criticality, scores.probability].map((figure, at) => (
                    <td key={at}>{showFigure(figure)}</td>
                  ))}
                </tr>
              ))}
            </Table>
          )}
        </Paged>
      </Section>
    )
  );
}

/** A table without a title belongs to the one before it. */
function Tables({ all }: { all: Schema<'ViewTable'>[] }): ReactNode {
  const groups: Schema<'ViewTable'>[][] = [];
  for (const table of all)
    if (table.title || !groups.length) groups.push([table]);
    else groups.at(-1)!.push(table);
  return groups.map((group, at) => (
    <Section key={at} title={group[0]!.title}>
      {group.map((table, at) => (
        <Figures key={at} {...table} />
      ))}
    </Section>
  ));
}

function Figures({ columns, rows, notes, more }: Schema<'ViewTable'>): ReactNode {
  return (
    <>
      {rows.length > 0 && (
        <Paged all={rows} size={25}>
          {(shown) => (
            <table className="list">
              <thead>
                <tr>
                  {columns.map(([title, isNumber], at) =>
                    title ? (
                      <th key={at} className={classes(isNumber && 'number')}>
                        {title}
                      </th>
                    ) : (
                      <td key={at} />
                    ),
                  )}
                </tr>
              </thead>
              <tbody>
                {shown.map((row, down) => (
                  <tr key={down}>
                    {row.map(([text, tone], at) => (
                      <td key={at} className={classes(columns[at]?.[1] && 'number', tone)}>
                        {text}
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          )}
        </Paged>
      )}
      {more > 0 && <p className="muted">{t('page-count-more-rows', { count: more })}</p>}
      {notes.map((note, at) => (
        <p key={at} className="muted">
          {note}
        </p>
      ))}
    </>
  );
}
