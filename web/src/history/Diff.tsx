// The difference between two revisions, as the server finds it.

import { type ReactNode, useState } from 'react';

import type { Schema } from '../api/client';
import { useAnswer, useSettled } from '../api/useAnswer';
import { link } from '../app/route';
import { useStudy } from '../study/live';
import { AXES, showRating } from '../study/method';
import { type Ratings, showScore } from '../study/results';
import { Select } from '../ui/Form';
import { Awaited, Empty, Paged, Section, Table } from '../ui/parts';
import { type MessageId, t } from '../words';
import { type Choices, KINDS, term } from '../words/terms';
import { FieldChange } from './Changes';

const COUNTS: [keyof Schema<'Summary'>, MessageId][] = [
  ['rows', 'page-rows'],
  ['needs_action', 'page-need-action'],
  ['errors', 'page-errors'],
  ['warnings', 'page-warnings'],
];

export function Diff({ revisions }: { revisions: Schema<'Revision'>[] }): ReactNode {
  const study = useStudy();
  const { method } = study;
  const [{ from = revisions.at(-1)!.number, to }, setEnds] = useState<{ from?: number; to?: number }>({});
  const diff = useAnswer(
    'GET /api/studies/{study}/diff',
    { study: study.id, from, to },
    useSettled(study.queue.version, 500),
  );
  const options: Choices = revisions.toReversed().map(({ number, name }) => [String(number), name]);
  const place = (node: string, trail: string[]) => {
    const text = trail.filter(Boolean).join(' › ') || t('field-study');
    return study.outline.nodes.get(node)?.parent ? (
      <a href={link('study', study.id, 'worksheet', node)}>{text}</a>
    ) : (
      text
    );
  };
  const rated = (ratings: Ratings) => (
    <>
      {AXES.filter((axis) => method.scales[axis])
        .map((axis) => showRating(method.scales[axis], ratings[axis]) || '–')
        .join(' · ')}{' '}
      → <b>{showScore(method, ratings) || '–'}</b>
    </>
  );
  return (
    <Section title={t('page-what-has-changed')}>
      <div className="form inline">
        <Select
          label={t('page-from-revision')}
          options={options}
          value={from}
          onChange={({ target }) => setEnds({ from: Number(target.value), to })}
        />
        <Select
          label={t('page-to-revision')}
          options={[['', t('page-as-it-is-now')], ...options]}
          value={to ?? ''}
          onChange={({ target }) => setEnds({ from, to: Number(target.value) || undefined })}
        />
      </div>
      <Awaited of={diff}>
        {({ before, after, rescored, differences }) =>
          !differences.length ? (
            <Empty>{t('page-they-are-the-same')}</Empty>
          ) : (
            <>
              <dl className="figures">
                {COUNTS.map(([key, label]) => (
                  <div key={key}>
                    <dt>{t(label)}</dt>
                    <dd>
                      {before[key]} → {after[key]}
                    </dd>
                  </div>
                ))}
              </dl>
              {rescored.length > 0 && (
                <Paged all={rescored} size={20}>
                  {(shown) => (
                    <Table
                      titles={[t('page-rows-with-new-ratings'), t('page-before'), t('content-new-score')]}
                    >
                      {shown.map((row) => (
                        <tr key={row.node}>
                          <td>{place(row.node, row.trail)}</td>
                          <td className="nowrap">{rated(row.old)}</td>
                          <td className="nowrap">{rated(row.new)}</td>
                        </tr>
                      ))}
                    </Table>
                  )}
                </Paged>
              )}
              <Paged all={differences} size={50}>
                {(shown) => (
                  <Table titles={[t('page-entry'), t('page-changes')]} className="halves">
                    {shown.map(({ node, kind, how, trail, moved, reordered, fields }) => (
                      <tr key={node}>
                        <td>
                          <small>{term(KINDS, kind)}</small>
                          {place(node, trail)}
                        </td>
                        <td>
                          {how !== 'changed' && (
                            <span className={how === 'added' ? 'badge calm' : 'badge alarm'}>
                              {t(how === 'added' ? 'page-added' : 'page-deleted')}
                            </span>
                          )}
                          {(moved || reordered) && (
                            <span className="badge">{t(moved ? 'page-moved' : 'page-in-another-order')}</span>
                          )}
                          {fields.map((change) => (
                            <FieldChange
                              key={change.field}
                              kind={kind}
                              field={change.field}
                              old={change.old}
                              now={change.new}
                            />
                          ))}
                        </td>
                      </tr>
                    ))}
                  </Table>
                )}
              </Paged>
            </>
          )
        }
      </Awaited>
    </Section>
  );
}
