// The screen of charts.

import './risk.css';

import type { MouseEvent, ReactNode } from 'react';

import type { Schema } from '../api/client';
import { useAnswer, useSettled } from '../api/useAnswer';
import { link } from '../app/route';
import { useStudy } from '../study/live';
import { showScore } from '../study/results';
import { Picture } from '../ui/Picture';
import { Empty, Section, Table } from '../ui/parts';
import { t } from '../words';
import { useSheet } from '../worksheet/sheet';
import { BeforeAndAfter, Pareto } from './Bars';
import { Matrix } from './Matrix';

export function Risk(): ReactNode {
  const sheet = useSheet();
  const { study } = sheet;
  const risk = useAnswer(
    'GET /api/studies/{study}/risk',
    { study: study.id },
    useSettled(study.results.version, 500),
  ).data;
  if (!study.ranked.length) {
    return (
      <main className="page">
        <Empty>
          {t('page-no-row-has-all-its-ratings')}{' '}
          <a href={link('study', study.id, 'worksheet')}>{t('page-go-to-the-worksheet')}</a>
        </Empty>
      </main>
    );
  }
  const visit = ({ target }: MouseEvent) => {
    const lines = (target as Element).closest('[data-lines]')?.getAttribute('data-lines')?.split(' ');
    if (lines)
      sheet.showOnly(
        t('page-from-the-plot'),
        lines.flatMap((line) => study.outline.nodes.get(risk?.lines[Number(line)] ?? '') ?? []),
      );
  };
  return (
    <main className="page risk">
      <Pareto />
      <Matrix served={risk?.matrix} />
      {!!risk?.drill_down.length && <DrillDown levels={risk.drill_down} />}
      <BeforeAndAfter />
      {risk && !risk.plot && (
        <Section title={t('page-criticality-plot')}>
          <Empty>{t('page-the-plot-needs-probabilities')}</Empty>
        </Section>
      )}
      {risk?.plot && (
        <Section title={t('page-criticality-plot')}>
          <div onClick={visit}>
            <Picture svg={risk.plot} label={t('page-criticality-plot')} />
          </div>
        </Section>
      )}
    </main>
  );
}

function DrillDown({ levels }: { levels: Schema<'Level'>[] }): ReactNode {
  const study = useStudy();
  const { outline, results, method } = study;
  const show = ({ item, row, parts }: Schema<'Level'>, depth: number, isCritical: boolean): ReactNode[] => {
    const [node, scores] = [outline.nodes.get(row), results.scores(outline.nodes.get(row))];
    const line = (
      <tr key={item} className={isCritical ? 'critical' : undefined}>
        <td style={{ paddingLeft: 8 + depth * 18 }}>{outline.name(outline.nodes.get(item))}</td>
        <td>
          <a href={link('study', study.id, 'worksheet', row)}>
            {outline.name(node?.kind === 'cause' ? node.parent : node) || t('page-untitled')}
          </a>
        </td>
        <td className="number">
          <span className={scores?.needs_action ? 'badge alarm' : 'badge'}>
            {showScore(method, scores?.ranked)}
          </span>
        </td>
      </tr>
    );
    return [line, ...parts.slice(0, 20).flatMap((part, at) => show(part, depth + 1, isCritical && at === 0))];
  };
  return (
    <Section title={t('page-where-the-worst-risk-is')} note={t('page-each-subprocess-and-operation')}>
      <Table titles={[t('page-subprocess-or-operation'), t('page-worst-violation'), t('page-score')]}>
        {levels.slice(0, 20).flatMap((level, at) => show(level, 0, at === 0))}
      </Table>
    </Section>
  );
}
