// The charts of bars. A bar is a link to its row.

import type { ReactNode } from 'react';

import { link } from '../app/route';
import { useStudy } from '../study/live';
import type { Node } from '../study/outline';
import { type Ratings, showScore, sizeOf } from '../study/results';
import { Empty, Paged, Section, classes } from '../ui/parts';
import { showNumber, t } from '../words';
import { MEASURES, term } from '../words/terms';

interface Bar {
  ratings: Ratings | undefined;
  look: string;
}

function Chart({ rows, barsOf }: { rows: Node[]; barsOf: (row: Node) => Bar[] }): ReactNode {
  const study = useStudy();
  const { method, outline } = study;
  const limit = Number(method['needs-action']?.[`${method['rank-by']}-above`] ?? 0);
  return (
    <Paged all={rows} size={14}>
      {(shown) => {
        const longest = Math.max(limit, ...shown.flatMap(barsOf).map(({ ratings }) => sizeOf(ratings))) || 1;
        const share = (length: number) => `${(74 * length) / longest}%`;
        return (
          <div className="bars">
            {limit > 0 && (
              <div>
                <span />
                <span className="track">
                  <span className="limit-name" style={{ left: share(limit) }}>
                    {t('page-limit-limit', { limit: showNumber(limit) })}
                  </span>
                </span>
              </div>
            )}
            {shown.map((row) => (
              <a key={row.id} href={link('study', study.id, 'worksheet', row.id)} title={outline.trail(row)}>
                <span className="name">
                  <b>{outline.name(row) || outline.label(row.parent!)}</b>
                  <small>{outline.trail(row.parent)}</small>
                </span>
                <span className="track">
                  {barsOf(row).map(({ ratings, look }, at) => (
                    <span key={at} className="stretch">
                      <i className={look} style={{ width: share(sizeOf(ratings)) }} />
                      {showScore(method, ratings)}
                    </span>
                  ))}
                  {limit > 0 && <span className="limit" style={{ left: share(limit) }} />}
                </span>
              </a>
            ))}
          </div>
        );
      }}
    </Paged>
  );
}

function Legend({ entries }: { entries: Record<string, string> }): ReactNode {
  return (
    <p className="legend">
      {Object.entries(entries).map(([look, label]) => (
        <span key={look}>
          <i className={look} />
          {label}
        </span>
      ))}
    </p>
  );
}

export function Pareto(): ReactNode {
  const { method, results, ranked } = useStudy();
  const barsOf = (row: Node) => [
    { ratings: results.scores(row)?.ranked, look: results.scores(row)?.needs_action ? 'over' : 'under' },
  ];
  return (
    <Section title={`${t('page-pareto')}: ${term(MEASURES, method['rank-by'])}`}>
      <Legend entries={{ over: t('page-needs-action'), under: t('page-acceptable') }} />
      <Chart rows={ranked} barsOf={barsOf} />
    </Section>
  );
}

export function BeforeAndAfter(): ReactNode {
  const study = useStudy();
  const { results } = study;
  const first = (row: Node) => results.scores(row)?.first ?? results.scores(row)?.ranked;
  const rows = study.ranked
    .filter((row) => results.scores(row)?.after?.length)
    .sort((one, other) => sizeOf(first(other)) - sizeOf(first(one)));
  const barsOf = (row: Node): Bar[] => {
    const cycles = results.scores(row)?.after ?? [];
    const last = [
      cycles.findLast(({ achieved }) => achieved),
      cycles.findLast(({ achieved }) => !achieved),
    ].flatMap((cycle) => cycle ?? []);
    return [
      { ratings: first(row), look: 'before' },
      ...last.map(({ ratings, achieved, needs_action }) => ({
        ratings,
        look: classes(needs_action ? 'over' : 'under', !achieved && 'hollow'),
      })),
    ];
  };
  return (
    <Section title={t('page-before-and-after')}>
      {!rows.length ? (
        <Empty>{t('page-give-an-action-new-ratings')}</Empty>
      ) : (
        <>
          <Legend
            entries={{
              before: t('page-before'),
              under: t('achieved'),
              'under hollow': t('forecast'),
              over: t('page-still-needs-action'),
            }}
          />
          <Chart rows={rows} barsOf={barsOf} />
        </>
      )}
    </Section>
  );
}
