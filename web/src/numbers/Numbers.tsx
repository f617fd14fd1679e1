import type { ReactNode } from 'react';

import type { Schema } from '../api/client';
import { useAnswer, useSettled } from '../api/useAnswer';
import { Tabs } from '../app/Shell';
import { go, link } from '../app/route';
import { Budgets } from '../structure/Properties';
import { Control, Field, type Look } from '../study/Field';
import { ListField } from '../study/ListField';
import type { Batch } from '../study/batch';
import { useStudy } from '../study/live';
import { walk } from '../study/outline';
import { asFields, asList } from '../study/values';
import { Awaited, Empty, Paged, Section, Table, classes } from '../ui/parts';
import { t } from '../words';
import { choices, fieldName } from '../words/terms';
import { useSheet } from '../worksheet/sheet';
import { FaultTree } from './FaultTree';

export function Numbers({ part }: { part: string }): ReactNode {
  const study = useStudy();
  const version = useSettled(study.results.version, 400);
  const numbers = useAnswer('GET /api/studies/{study}/numbers', { study: study.id }, version);
  const results = ({ tables }: Schema<'Numbers'>) =>
    tables.length ? (
      <Tables all={tables} />
    ) : (
      <Empty>
        {t(
          'Once items or modes have failure rates, their criticality, the budgets and the FMEDA metrics are shown here.',
        )}{' '}
        <a href={link('study', study.id, 'numbers', 'data')}>{t('Enter the rates')}</a>
      </Empty>
    );
  return (
    <main className="page">
      <Tabs
        tabs={choices({ results: 'Results', data: 'Rates and targets', tree: 'Fault tree' })}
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
      {more > 0 && <p className="muted">{t('{count} more rows are in the full report.', { count: more })}</p>}
      {notes.map((note, at) => (
        <p key={at} className="muted">
          {note}
        </p>
      ))}
    </>
  );
}

const FIGURES = { rate: '200 FIT', mtbf: '50000 h', quantity: '1', time: '1000 h', mttr: '8 h', source: '' };

function Data(): ReactNode {
  const sheet = useSheet();
  const { study } = sheet;
  const { outline } = study;
  const items = walk(outline.root).filter(({ kind }) => kind === 'item');
  const among = (...values: (string | number)[]): Look => ({
    options: values.map(String).map((value) => [value, value]),
    parse: (text) => (typeof values[0] === 'number' ? Number(text) : text),
  });
  // Modes name their safety function, so they follow its new name.
  const also = (batch: Batch, name: unknown, old: unknown) => {
    for (const node of outline.nodes.values())
      asList(node.fields.safety).forEach(
        (entry, at) =>
          old &&
          asFields(entry).function === old &&
          batch.put({ node: node.id, field: 'safety', path: [at, 'function'] }, name),
      );
  };
  const openForm = (form: string) => {
    sheet.arrange({ form, shown: {} });
    go('study', study.id, 'worksheet');
  };
  return (
    <>
      <Section
        title={t('Failure rates of the items')}
        note={t(
          'Give each figure with its unit. The shares of the modes, and what they do to a safety function, are entered in the worksheet.',
        )}
      >
        <div className="form inline">
          <Field node="study" field="plan.period" example="8760 h" />
          <Field node="study" field="plan.lifetime" example="100000 h" />
          <span className="grow" />
          <button onClick={() => openForm('criticality')}>{t('Open the criticality form')}</button>
          <button onClick={() => openForm('fmeda')}>{t('Open the FMEDA form')}</button>
        </div>
        {!items.length ? (
          <Empty>{t('The study has no items yet. Add them under Structure.')}</Empty>
        ) : (
          <Paged all={items} size={30}>
            {(shown) => (
              <Table className="editable" titles={[t('Item'), ...Object.keys(FIGURES).map(fieldName)]}>
                {shown.map((item, at) => (
                  <tr key={item.id}>
                    <th>{outline.label(item)}</th>
                    {Object.entries(FIGURES).map(([key, example]) => (
                      <td key={key}>
                        <Control
                          node={item.id}
                          field={`reliability.${key}`}
                          label={`${fieldName(key)}: ${outline.label(item)}`}
                          example={at === 0 ? example : undefined}
                        />
                      </td>
                    ))}
                  </tr>
                ))}
              </Table>
            )}
          </Paged>
        )}
      </Section>
      <Section
        title={t('Budgets')}
        note={t(
          'The most that all failures of one severity may come to. An item’s own budgets are set under Structure.',
        )}
      >
        <Budgets node="study" />
      </Section>
      <Section title={t('Safety functions')}>
        <ListField
          node="study"
          field="safety-functions"
          adding={t('Safety function')}
          fresh={(count) => ({ function: `${t('Safety function')} ${count + 1}` })}
          columns={{
            function: { label: t('Safety function'), also },
            type: among('A', 'B'),
            'fault-tolerance': among(0, 1, 2),
            sil: among(1, 2, 3, 4),
            asil: among(...'ABCD'),
          }}
        />
      </Section>
    </>
  );
}
