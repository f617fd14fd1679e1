// The screen from which forms and documents are downloaded.

import { type ReactNode, useState } from 'react';

import { type Params, type Schema, download } from '../api/client';
import { useAnswer } from '../api/useAnswer';
import { useSession } from '../app/session';
import { Picker } from '../structure/Picker';
import { Select } from '../ui/Form';
import { attempt } from '../ui/Toast';
import { Section, Table } from '../ui/parts';
import { LANGUAGES, language, t } from '../words';
import { type Choices, FORMS, choices } from '../words/terms';
import { useStudy } from './live';
import { type Node, around, get } from './outline';
import { asFields, asList, asText } from './values';

type Order = Params<'GET /api/studies/{study}/report'>;

const DOCUMENTS = { pdf: 'PDF', xlsx: 'Excel', docx: 'Word', html: 'HTML', md: 'Markdown', csv: 'CSV' };
const PICTURES = { svg: 'SVG', png: 'PNG', pdf: 'PDF' };
const OF_A_MODE = ['net', 'ishikawa'];

/** The server's titles are those of the command's list. */
function retitled({ name, title }: Schema<'Choice'>): Schema<'Choice'> {
  const own =
    name === 'comparison' ? t('page-the-comparison-with-an-earlier-revision') : title.replace(/^\S+: /, '');
  return { name, title: own.charAt(0).toUpperCase() + own.slice(1) };
}

export function Reports(): ReactNode {
  const [study, { reference }] = [useStudy(), useSession()];
  const revisions =
    useAnswer('GET /api/studies/{study}/revisions', { study: study.id }, study.refreshes).data ?? [];
  const [settings, setSettings] = useState<Record<string, string>>({ lang: language });
  const [busy, setBusy] = useState('');
  const [asked, setAsked] = useState<Order>();
  const { outline } = study;
  const setting = (key: string, label: string, options: Choices) =>
    options.length > 1 && (
      <Select
        label={label}
        options={options}
        value={settings[key] ?? ''}
        onChange={({ target }) => setSettings({ ...settings, [key]: target.value })}
      />
    );
  const limit = (names: string[]): Choices => [
    ['', t('page-all')],
    ...[...new Set(names)]
      .filter(Boolean)
      .slice(0, 2000)
      .map((name): [string, string] => [name, name]),
  ];
  const earlier: Choices = revisions.toReversed().map(({ number, name }) => [String(number), name]);
  const fetchOne = (order: Order) => {
    setBusy(`${order.form} ${order.format}`);
    attempt(download('GET /api/studies/{study}/report', order).finally(() => setBusy('')));
  };
  const order = (form: string, format: string) => {
    const against = form === 'comparison' ? (settings.against ?? earlier[0]?.[0]) : undefined;
    const given = { ...settings, study: study.id, form, format, against } as Order;
    if (OF_A_MODE.includes(form)) setAsked(given);
    else fetchOne(given);
  };
  const pick = (mode: Node) => {
    fetchOne({
      ...asked!,
      item: outline.name(around(mode, 'item')),
      mode: asText(mode.fields.id) || outline.name(mode),
    });
    setAsked(undefined);
  };
  const list = (title: string, all: { name: string; title: string }[], formats: Record<string, string>) => (
    <Section title={title}>
      <Table titles={[t('field-name'), t('page-download')]} className="downloads">
        {all.map(({ name, title }) => (
          <tr key={name}>
            <td>
              {title}{' '}
              {name === study.form && (
                <span className="badge">{t('page-the-form-of-this-studys-method')}</span>
              )}
            </td>
            <td className="buttons">
              {name === 'comparison' && !earlier.length ? (
                <span className="muted">{t('page-freeze-a-revision-under-sign-off')}</span>
              ) : (
                Object.entries(formats).map(([format, label]) => (
                  <button
                    key={format}
                    aria-label={`${title}, ${label}`}
                    aria-busy={busy === `${name} ${format}`}
                    onClick={() => order(name, format)}
                  >
                    {label}
                  </button>
                ))
              )}
            </td>
          </tr>
        ))}
      </Table>
    </Section>
  );
  return (
    <main className="page narrow">
      <Section title={t('page-reports')}>
        <div className="form inline">
          {setting('lang', t('page-language'), Object.entries(LANGUAGES))}
          {setting('revision', t('plan-revision'), [['', t('page-as-it-is-now')], ...earlier])}
          {setting('against', t('page-compare-with'), earlier)}
          {setting('item', t('field-item'), limit(study.rows.map(({ item }) => outline.name(item))))}
          {setting(
            'scenario',
            t('column-scenario'),
            limit(
              asList(get(outline.root, 'plan.scenarios')).map((scenario) => asText(asFields(scenario).name)),
            ),
          )}
          {setting('paper', t('page-paper'), [
            ['', t('page-as-the-form-has-it')],
            ['a4', 'A4'],
            ['a3', 'A3'],
          ])}
          <button
            onClick={() =>
              attempt(
                download('GET /api/studies/{study}/file', {
                  study: study.id,
                  revision: Number(settings.revision) || undefined,
                }),
              )
            }
          >
            {t('page-download-the-study-file')}
          </button>
        </div>
      </Section>
      {list(
        t('page-forms'),
        choices(FORMS)
          .map(([name, title]) => ({ name, title }))
          .sort((one, other) => Number(other.name === study.form) - Number(one.name === study.form)),
        DOCUMENTS,
      )}
      {list(
        t('page-reports-and-lists'),
        [...reference.documents, ...reference.forms.filter(({ name }) => name === 'needs-action')].map(
          retitled,
        ),
        DOCUMENTS,
      )}
      {list(t('page-pictures'), reference.pictures.map(retitled), PICTURES)}
      {asked && (
        <Picker
          title={t('page-which-failure-mode')}
          kind="mode"
          onPick={pick}
          onClose={() => setAsked(undefined)}
        />
      )}
    </main>
  );
}
