// The fault tree of an end effect, as the server works it out.

import { type ReactNode, useState } from 'react';

import { useAnswer } from '../api/useAnswer';
import { useStudy } from '../study/live';
import { Check, Select } from '../ui/Form';
import { Picture } from '../ui/Picture';
import { Awaited, Empty, Paged, Section, Table } from '../ui/parts';
import { showFigure, t } from '../words';

interface Event {
  name: string | null;
  label: string | null;
  common_cause: boolean;
}

/** The part of `fmea tree --json` that is shown. */
interface Solution {
  probability: number;
  cut_sets: number | null;
  single_points: Event[] | null;
  likeliest_cut_sets: { probability: number; events: Event[] }[] | null;
  importance: (Event & { probability: number; fussell_vesely: number | null; birnbaum: number })[] | null;
  omitted: string[];
}

function nameOf({ name, label, common_cause }: Event): string {
  return `${label ?? name ?? ''}${common_cause ? ` (${t('page-common-cause')})` : ''}`;
}

export function FaultTree({ effects, version }: { effects: string[]; version: number }): ReactNode {
  const study = useStudy();
  const [chosen, setChosen] = useState('');
  const [unavailability, setUnavailability] = useState(false);
  const effect = effects.includes(chosen) ? chosen : effects[0];
  const tree = useAnswer(
    'GET /api/studies/{study}/tree',
    effect ? { study: study.id, effect, unavailability } : undefined,
    version,
  );
  if (!effect) return <Empty>{t('page-a-fault-tree-needs-an-end')}</Empty>;
  return (
    <>
      <div className="form inline">
        <Select
          label={t('page-top-event')}
          options={[...new Set(effects)].map((name) => [name, name])}
          value={effect}
          onChange={({ target }) => setChosen(target.value)}
        />
        <Check
          label={t('page-unavailability-with-repair')}
          checked={unavailability}
          onChange={({ target }) => setUnavailability(target.checked)}
        />
      </div>
      <Awaited of={tree}>
        {({ svg, results }) => {
          const { probability, cut_sets, single_points, likeliest_cut_sets, importance, omitted } =
            results as Solution;
          return (
            <>
              <Section title={t('page-fault-tree')}>
                <dl className="figures">
                  <div>
                    <dt>{t(unavailability ? 'metric-unavailability' : 'field-probability')}</dt>
                    <dd>{showFigure(probability)}</dd>
                  </div>
                  <div>
                    <dt>{t('page-minimal-cut-sets')}</dt>
                    <dd>{cut_sets ?? '–'}</dd>
                  </div>
                  <div>
                    <dt>{t('page-single-points-of-failure')}</dt>
                    <dd>{single_points?.length ?? '–'}</dd>
                  </div>
                </dl>
                {omitted.map((note) => (
                  <p key={note} className="muted">
                    {note}
                  </p>
                ))}
                <Picture svg={svg} label={t('page-fault-tree')} />
              </Section>
              <Section title={t('page-the-likeliest-cut-sets')}>
                <Paged all={likeliest_cut_sets ?? []} size={20}>
                  {(shown) => (
                    <Table
                      titles={[
                        t('page-failures-that-together-cause-it'),
                        t('page-order'),
                        t('field-probability'),
                      ]}
                      className="numeric"
                    >
                      {shown.map(({ events, probability }, at) => (
                        <tr key={at}>
                          <td>{events.map(nameOf).join('  +  ')}</td>
                          <td>{events.length}</td>
                          <td>{showFigure(probability)}</td>
                        </tr>
                      ))}
                    </Table>
                  )}
                </Paged>
              </Section>
              <Section title={t('page-importance')}>
                <Paged all={importance ?? []} size={20}>
                  {(shown) => (
                    <Table
                      titles={[
                        t('page-failure'),
                        t('field-probability'),
                        t('page-fussell-vesely'),
                        t('page-birnbaum'),
                      ]}
                      className="numeric"
                    >
                      {shown.map((event, at) => (
                        <tr key={at}>
                          <td>{nameOf(event)}</td>
                          {[event.probability, event.fussell_vesely, event.birnbaum].map((figure, at) => (
                            <td key={at}>{showFigure(figure)}</td>
                          ))}
                        </tr>
                      ))}
                    </Table>
                  )}
                </Paged>
              </Section>
            </>
          );
        }}
      </Awaited>
    </>
  );
}
