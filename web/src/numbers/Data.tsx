// The part of the Numbers screen in which rates and targets are entered.

import type { ReactNode } from 'react';

import { go } from '../app/route';
import { Budgets } from '../structure/Properties';
import { Control, Field } from '../study/Field';
import { ListField } from '../study/ListField';
import type { Batch } from '../study/batch';
import type { Look } from '../study/looks';
import { walk } from '../study/outline';
import { asFields, elementsOf } from '../study/values';
import { Empty, Paged, Section, Table } from '../ui/parts';
import { t } from '../words';
import { ownName } from '../words/terms';
import { useSheet } from '../worksheet/sheet';

const FIGURES = [
  ['reliability.rate', '200 FIT'],
  ['reliability.mtbf', '50000 h'],
  ['reliability.quantity', '1'],
  ['reliability.time', '1000 h'],
  ['reliability.mttr', '8 h'],
  ['reliability.source', ''],
] as const;

export function Data(): ReactNode {
  const sheet = useSheet();
  const { study } = sheet;
  const { outline } = study;
  const items = walk(outline.root).filter(({ kind }) => kind === 'item');
  const among = (...values: number[]): Look => ({
    options: values.map(String).map((value) => [value, value]),
  });
  // Modes name their safety function, so they follow its new name.
  const also = (batch: Batch, name: unknown, old: unknown) => {
    for (const node of outline.nodes.values())
      for (const element of elementsOf(node.fields.safety))
        if (old && asFields(element.content).function === old)
          batch.put({ node: node.id, field: 'safety', path: [element, 'function'] }, name);
  };
  const openForm = (form: string) => {
    sheet.arrange({ form, shown: {} });
    go('study', study.id, 'worksheet');
  };
  return (
    <>
      <Section title={t('page-failure-rates-of-the-items')} note={t('page-give-each-figure-with-its-unit')}>
        <div className="form inline">
          <Field node="study" field="plan.period" example="8760 h" />
          <Field node="study" field="plan.lifetime" example="100000 h" />
          <span className="grow" />
          <button onClick={() => openForm('criticality')}>{t('page-open-the-criticality-form')}</button>
          <button onClick={() => openForm('fmeda')}>{t('page-open-the-fmeda-form')}</button>
        </div>
        {!items.length ? (
          <Empty>{t('page-the-study-has-no-items-yet')}</Empty>
        ) : (
          <Paged all={items} size={30}>
            {(shown) => (
              <Table
                className="editable"
                titles={[t('field-item'), ...FIGURES.map(([field]) => ownName('item', field))]}
              >
                {shown.map((item, at) => (
                  <tr key={item.id}>
                    <th>{outline.label(item)}</th>
                    {FIGURES.map(([field, example]) => (
                      <td key={field}>
                        <Control
                          node={item.id}
                          field={field}
                          label={`${ownName('item', field)}: ${outline.label(item)}`}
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
      <Section title={t('field-budgets')} note={t('page-the-most-that-all-failures')}>
        <Budgets node="study" />
      </Section>
      <Section title={t('field-safety-functions')}>
        <ListField
          node="study"
          field="safety-functions"
          adding={t('field-safety-function')}
          fresh={(count) => ({ function: `${t('field-safety-function')} ${count + 1}` })}
          columns={{
            function: { also },
            'fault-tolerance': among(0, 1, 2),
            sil: among(1, 2, 3, 4),
          }}
        />
      </Section>
    </>
  );
}
