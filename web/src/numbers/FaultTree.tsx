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
  return `${label ?? name ?? ''}${common_cause ? ` (${t('common cause')})` : ''}`;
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
  if (!effect)
    return (
      <Empty>
        {t(
          'A fault tree needs an end effect whose causes have rates or probabilities. Its gates are set in the failure net, under Structure.',
        )}
      </Empty>
    );
  return (
    <>
      <div className="form inline">
        <Select
          label={t('Top event')}
          options={[...new Set(effects)].map((name) => [name, name])}
          value={effect}
          onChange={({ target }) => setChosen(target.value)}
        />
        <Check
          label={t('Unavailability, with repair')}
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
              <Section title={t('Fault tree')}>
                <dl className="figures">
                  <div>
                    <dt>{t(unavailability ? 'Unavailability' : 'Probability')}</dt>
                    <dd>{showFigure(probability)}</dd>
                  </div>
                  <div>
                    <dt>{t('Minimal cut sets')}</dt>
                    <dd>{cut_sets ?? '–'}</dd>
                  </div>
                  <div>
                    <dt>{t('Single points of failure')}</dt>
                    <dd>{single_points?.length ?? '–'}</dd>
                  </div>
                </dl>
                {omitted.map((note) => (
                  <p key={note} className="muted">
                    {note}
                  </p>
                ))}
                <Picture svg={svg} label={t('Fault tree')} />
              </Section>
              <Section title={t('The likeliest cut sets')}>
                <Paged all={likeliest_cut_sets ?? []} size={20}>
                  {(shown) => (
                    <Table
                      titles={[t('Failures that together cause it'), t('Order'), t('Probability')]}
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
              <Section title={t('Importance')}>
                <Paged all={importance ?? []} size={20}>
                  {(shown) => (
                    <Table
                      titles={[t('Failure'), t('Probability'), t('Fussell–Vesely'), t('Birnbaum')]}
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
