// An uploaded worksheet beside the way in which it is read.

import { type ReactNode, useState } from 'react';

import { type Schema, call } from '../api/client';
import { useAnswer } from '../api/useAnswer';
import { Shell } from '../app/Shell';
import { go, link } from '../app/route';
import { useSession } from '../app/session';
import { type Entered, Form, Input, Select, offered } from '../ui/Form';
import { Awaited, Empty } from '../ui/parts';
import { type MessageId, t } from '../words';
import { type Choices, MEASURES, SEVERITY_RULES, choices } from '../words/terms';
import { Sample } from './Sample';

type Mapping = Schema<'Mapping'>;
type Setting = [
  key: Exclude<keyof Mapping, 'sheets' | 'columns'>,
  label: MessageId,
  choicesOrExample: Choices | string,
];

export function Import({ upload }: { upload: string }): ReactNode {
  const { reference } = useSession();
  const [mapping, setMapping] = useState<Mapping>({});
  const [tried, setTried] = useState<Schema<'Reading'>>();
  const reading = useAnswer('POST /api/uploads/{upload}/preview', { upload }, 0, mapping);
  const change = (changed: Mapping) => {
    // A mapping that cannot be read has no roles to show, so the last that could is kept.
    if (reading.data?.tables.length) setTried(reading.data);
    setMapping({ ...mapping, ...changed });
  };
  const finish = async (entered: Entered) => {
    const study = await call(
      'POST /api/uploads/{upload}/import',
      { upload },
      { title: entered('title') || null, mapping },
    );
    go('study', study.id, 'worksheet', 'ranked');
  };
  const main: Setting[] = [
    ['method', 'form-method', offered(reference.methods)],
    ['rank_by', 'page-rank-by', choices(MEASURES)],
    ['limit', 'page-limit-for-action', '100'],
  ];
  const others: Setting[] = [
    ['header_row', 'page-header-rows', '5-6'],
    ['last_row', 'page-last-row', '120'],
    ['scales', 'page-range-of-the-scales', '1-5'],
    ['severity', 'field-severity-rule', choices(SEVERITY_RULES)],
    [
      'ratings',
      'field-ratings',
      choices({ first: 'page-the-first-ones', current: 'page-after-the-finished-actions' }),
    ],
    ['encoding', 'page-encoding', 'windows-1251'],
    ['delimiter', 'page-delimiter', ';'],
    ['decimal_mark', 'page-decimal-mark', choices({ point: 'page-point', comma: 'page-comma' })],
    ['rate_unit', 'page-unit-of-the-rates', 'FIT'],
    ['time_unit', 'page-unit-of-the-times', 'h'],
    ['shares', 'page-shares-are-given-in', choices({ percent: 'page-per-cent', fraction: 'page-fractions' })],
    ['mission_time', 'field-time', '1000 h'],
    ['lifetime', 'plan-lifetime', '100000 h'],
  ];
  const show = ([key, label, kind]: Setting) => {
    const set = (text: string) => {
      const value = !text
        ? undefined
        : key === 'scales'
          ? text.split(/\s+/)
          : key === 'last_row'
            ? Number(text)
            : text;
      if (String(value) !== String(mapping[key])) change({ [key]: value });
    };
    const given = String(mapping[key] ?? '');
    return typeof kind === 'string' ? (
      <Input
        key={key + given}
        label={t(label)}
        type={key === 'last_row' ? 'number' : 'text'}
        placeholder={t('page-such-as-example', { example: kind })}
        defaultValue={given}
        onBlur={({ target }) => set(target.value.trim())}
        onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
      />
    ) : (
      <Select
        key={key}
        label={t(label)}
        hint={key === 'method' && !given ? t('page-choose-one-to-have-its-criteria') : undefined}
        options={[['', t('page-as-the-file-shows')], ...kind]}
        value={given}
        onChange={({ target }) => set(target.value)}
      />
    );
  };
  const { data } = reading;
  return (
    <Shell title={t('page-import')} className="import">
      <div className="sample" aria-busy={reading.isLoading}>
        <Awaited of={reading}>
          {({ sheets, tables, problem }) =>
            sheets.length ? (
              <Sample
                sheets={sheets}
                tables={problem && tried ? tried.tables : tables}
                mapping={mapping}
                onChange={change}
              />
            ) : (
              <Empty>{t(problem ? 'page-the-file-cannot-be-shown' : 'page-this-is-a-study-file-so')}</Empty>
            )
          }
        </Awaited>
      </div>
      <aside>
        <h2>{t('page-import')}</h2>
        {data?.problem && (
          <p role="alert" className="problem">
            {data.problem.message} {data.problem.hint}
          </p>
        )}
        {data?.summary && !data.problem && (
          <>
            <dl className="figures">
              <div>
                <dt>{t('page-rows')}</dt>
                <dd>{data.summary.rows}</dd>
              </div>
              <div>
                <dt>{t('page-need-action')}</dt>
                <dd>{data.summary.needs_action}</dd>
              </div>
              <div>
                <dt>{t('page-errors')}</dt>
                <dd>{data.summary.errors}</dd>
              </div>
              <div>
                <dt>{t('page-warnings')}</dt>
                <dd>{data.summary.warnings}</dd>
              </div>
            </dl>
            <Form submit={t('page-import-the-study')} onSubmit={finish}>
              <Input
                label={t('plan-title')}
                name="title"
                placeholder={data.title ?? t('page-the-name-of-the-file')}
              />
            </Form>
            <h3>{t('page-how-it-is-read')}</h3>
            <ul className="assumptions">
              <li>
                {t('form-method')}:{' '}
                {reference.methods.find(({ name }) => name === data.method)?.title ?? data.method}
              </li>
              {data.assumptions
                .filter(({ flag }) => !flag?.startsWith('--column'))
                .map(({ message }, index) => (
                  <li key={index}>{message}</li>
                ))}
            </ul>
          </>
        )}
        {main.map(show)}
        <details open={!!data?.problem}>
          <summary>{t('page-more-settings')}</summary>
          <div className="form">{others.map(show)}</div>
        </details>
        <div className="row">
          <button disabled={!Object.keys(mapping).length} onClick={() => setMapping({})}>
            {t('page-undo-my-corrections')}
          </button>
          <a href={link()}>{t('page-choose-another-file')}</a>
        </div>
      </aside>
    </Shell>
  );
}
