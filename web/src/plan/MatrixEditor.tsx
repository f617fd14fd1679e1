// The part of the plan in which the cells and the classes of the matrix are chosen.

import type { ReactNode } from 'react';

import { go } from '../app/route';
import { heatOf } from '../risk/Matrix';
import { Control, act } from '../study/Field';
import { ListField } from '../study/ListField';
import type { Batch, Slot } from '../study/batch';
import { useStudy } from '../study/live';
import { type Axis, className, showRating } from '../study/method';
import { type Element, asList, elementsOf, newId } from '../study/values';
import { Empty, Section } from '../ui/parts';
import { t } from '../words';
import { IN_ONE_LANGUAGE } from './Scales';
import { matrixFor } from './reshape';

export function MatrixEditor(): ReactNode {
  const study = useStudy();
  const { method, outline } = study;
  const { matrix, scales } = method;
  const set = (value: unknown) => act(study, (batch) => batch.set(outline.root, 'method.matrix', value));
  if (!matrix) {
    const classes = [
      { id: 'L', name: t('page-low') },
      { id: 'M', name: t('page-medium') },
      { id: 'H', name: t('page-high'), 'needs-action': true },
    ].map((known) => ({ ...known, uid: newId() }));
    return (
      <Section title={t('method-matrix')}>
        <Empty>{t('page-the-method-has-no-matrix')}</Empty>
        {study.canEdit && scales.occurrence && (
          <button onClick={() => set(matrixFor(scales, method, classes))}>{t('page-add-a-matrix')}</button>
        )}
      </Section>
    );
  }
  const heading = (axis: Axis, ratings: unknown) =>
    asList(ratings)
      .map((rating) => showRating(scales[axis], rating))
      .join(', ');
  const elements = elementsOf(matrix.rows);
  // The cells name their class, so they follow its new id, in one edit of the whole matrix.
  const slot = (known: Element): Slot => ({
    node: 'study',
    field: 'method.matrix',
    path: ['classes', known, 'id'],
  });
  const also = (batch: Batch, id: unknown, old: unknown) => {
    const rows = matrix.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell) => (cell === old ? id : cell)),
    }));
    batch.put({ node: 'study', field: 'method.matrix', path: ['rows'] }, rows);
  };
  return (
    <>
      <Section title={t('method-matrix')} note={t('page-choose-the-class-of-each-cell')}>
        <table className="matrix choosing">
          <thead>
            <tr>
              <td />
              {matrix.severity.map((ratings, at) => (
                <th key={at}>{heading('severity', ratings)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {matrix.rows.map((row, down) => {
              const title =
                heading('occurrence', row.occurrence) +
                (row.detection ? ` · D ${heading('detection', row.detection)}` : '');
              return (
                <tr key={elements[down]!.id}>
                  <th>{title}</th>
                  {row.cells.map((cell, across) => (
                    <td key={across} className={heatOf(matrix.classes, cell)}>
                      <Control
                        node="study"
                        field="method.matrix.rows"
                        path={[elements[down]!, 'cells', across]}
                        label={`S ${heading('severity', matrix.severity[across])}, O ${title}`}
                        options={matrix.classes.map((known) => [known.id, className(known)])}
                        isRequired
                      />
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
        {study.canEdit && method['rank-by'] !== 'matrix' && (
          <div className="row">
            <span className="muted grow">{t('page-the-rows-are-not-ranked')}</span>
            <button onClick={() => go('study', study.id, 'plan', 'criteria')}>
              {t('page-choose-the-measure')}
            </button>
            <button onClick={() => set(null)}>{t('page-remove-the-matrix')}</button>
          </div>
        )}
      </Section>
      <Section title={t('page-classes-of-risk')} note={t('page-from-the-mildest-to-the-worst')}>
        <ListField
          node="study"
          field="method.matrix.classes"
          columns={{ id: { slot, also }, name: IN_ONE_LANGUAGE, 'needs-action': { isFlag: true } }}
          adding={t('page-class')}
          fresh={(count) => ({ id: `R${count + 1}`, 'needs-action': true })}
        />
      </Section>
    </>
  );
}
