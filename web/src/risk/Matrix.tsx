// The number of rows at each severity and occurrence, on the classes that the server gives.

import type { ReactNode } from 'react';

import type { Schema } from '../api/client';
import { type RiskClass, className, labelOf, stepsOf } from '../study/method';
import type { Node } from '../study/outline';
import { deepest } from '../study/rows';
import { Section, classes } from '../ui/parts';
import { t } from '../words';
import { useSheet } from '../worksheet/sheet';

/** Classes that need action are warm and the others cool, the outermost of each the strongest. */
export function heatOf(all: RiskClass[], id: string | undefined): string {
  const at = all.findIndex((known) => known.id === id);
  if (at < 0) return '';
  return all[at]!['needs-action']
    ? at === all.length - 1
      ? 'heat-3'
      : 'heat-2'
    : at === 0
      ? 'heat-0'
      : 'heat-1';
}

export function Matrix({ served }: { served: Schema<'Risk'>['matrix'] }): ReactNode {
  const sheet = useSheet();
  const { method, results, rows } = sheet.study;
  const { severity, occurrence } = method.scales;
  if (!severity || !occurrence || severity.continuous || occurrence.continuous) return undefined;
  const cells = new Map<string, Node[]>();
  for (const row of rows) {
    const ratings = results.scores(deepest(row))?.ranked;
    const key = `${ratings?.severity} ${ratings?.occurrence}`;
    if (!cells.has(key)) cells.set(key, []);
    cells.get(key)!.push(deepest(row)!);
  }
  const matrix = served ? method.matrix : undefined;
  const classOf = (s: number, o: number) =>
    served?.cells[served.occurrences.indexOf(o)]?.[served.severities.indexOf(s)];
  return (
    <Section title={t('method-matrix')} note={t('page-the-number-of-rows-at-each')}>
      <p className="legend">
        {matrix?.classes.map((known) => (
          <span key={known.id}>
            <i className={heatOf(matrix.classes, known.id)} />
            {known.id}: {className(known)}
          </span>
        ))}
        <span>
          <i className="over" />
          {t('page-some-need-action')}
        </span>
      </p>
      <table className="matrix">
        <tbody>
          {stepsOf(occurrence)
            .reverse()
            .map((down) => (
              <tr key={down.value}>
                <th scope="row">{labelOf(down)}</th>
                {stepsOf(severity).map((across) => {
                  const [found, id] = [
                    cells.get(`${across.value} ${down.value}`),
                    classOf(across.value, down.value),
                  ];
                  const label = `S ${labelOf(across)}, O ${labelOf(down)}`;
                  return (
                    <td key={across.value} className={heatOf(matrix?.classes ?? [], id)}>
                      {id && <small>{id}</small>}
                      {found && (
                        <button
                          className={classes(
                            found.some((row) => results.scores(row)?.needs_action) && 'over',
                          )}
                          aria-label={`${label}: ${found.length}`}
                          onClick={() => sheet.showOnly(label, found)}
                        >
                          {found.length}
                        </button>
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          <tr>
            <th scope="row">O / S</th>
            {stepsOf(severity).map((step) => (
              <th key={step.value} scope="col">
                {labelOf(step)}
              </th>
            ))}
          </tr>
        </tbody>
      </table>
    </Section>
  );
}
