// The list of studies, and the ways to start one.

import './home.css';

import { type ReactNode, useEffect, useRef, useState } from 'react';

import { type Schema, call } from '../api/client';
import { useAnswer } from '../api/useAnswer';
import { Shell } from '../app/Shell';
import { go, link } from '../app/route';
import { useSession } from '../app/session';
import { StatusBadge } from '../study/StatusBadge';
import { Check } from '../ui/Form';
import { Menu } from '../ui/Menu';
import { attempt } from '../ui/Toast';
import { Awaited, Empty, Paged, Table, classes } from '../ui/parts';
import { fold, showMoment, t } from '../words';
import { ROLES, term } from '../words/terms';
import { FromEarlier, FromMethod } from './NewStudy';

export function Home(): ReactNode {
  const { reference } = useSession();
  const [archived, setArchived] = useState(false);
  const [wanted, setWanted] = useState('');
  const [start, setStart] = useState<'method' | 'earlier'>();
  const studies = useAnswer('GET /api/studies', { archived });
  const openExample = async (example: string) =>
    go('study', (await call('POST /api/studies', {}, { example })).id);
  return (
    <Shell title={t('page-studies')} className="page narrow">
      <div className="start">
        <DropZone />
        <div className="card">
          <h2>{t('page-or-start-a-new-study')}</h2>
          <button onClick={() => setStart('method')}>{t('page-from-a-method')}</button>
          <button onClick={() => setStart('earlier')}>{t('page-from-an-earlier-study')}</button>
          <Menu label={t('page-from-an-example')}>
            {reference.examples.map(({ name, title }) => (
              <button key={name} onClick={() => attempt(openExample(name))}>
                {title}
              </button>
            ))}
          </Menu>
        </div>
      </div>
      <section className="card">
        <div className="row">
          <h2 className="grow">{t('page-studies')}</h2>
          <input
            type="search"
            aria-label={t('page-find-a-study')}
            placeholder={t('page-find-a-study')}
            value={wanted}
            onChange={(event) => setWanted(event.target.value)}
          />
          <Check
            label={t('page-archive')}
            checked={archived}
            onChange={(event) => setArchived(event.target.checked)}
          />
        </div>
        <Awaited of={studies}>
          {(all) => {
            const found = all.filter(({ title }) => fold(title).includes(fold(wanted)));
            if (found.length) return <Paged all={found}>{(shown) => <Studies all={shown} />}</Paged>;
            return <Empty>{t(wanted || archived ? 'page-nothing-is-found' : 'page-no-studies-yet')}</Empty>;
          }}
        </Awaited>
      </section>
      {start === 'method' && <FromMethod onClose={() => setStart(undefined)} />}
      {start === 'earlier' && <FromEarlier onClose={() => setStart(undefined)} />}
    </Shell>
  );
}

function Studies({ all }: { all: Schema<'Study'>[] }): ReactNode {
  return (
    <Table titles={[t('plan-title'), t('field-status'), t('page-your-role'), t('page-last-change')]}>
      {all.map((study) => (
        <tr key={study.id}>
          <td>
            <a href={link('study', study.id)}>{study.title || t('page-untitled')}</a>
          </td>
          <td>
            <StatusBadge study={study} />
          </td>
          <td>{term(ROLES, study.role)}</td>
          <td className="nowrap">{showMoment(study.changed)}</td>
        </tr>
      ))}
    </Table>
  );
}

async function upload(file: File | undefined): Promise<void> {
  if (file) go('import', (await call('POST /api/uploads', { name: file.name }, file)).id);
}

/** A file may be dropped anywhere on the page. */
function DropZone(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent) => {
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') attempt(upload(event.dataTransfer?.files[0]));
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    <div className={classes('drop', isOver && 'over')}>
      <h2>{t('page-drop-your-fmea-worksheet-here')}</h2>
      <p className="muted">{t('page-excel-libreoffice-word-csv-markdown')}</p>
      <button className="primary" onClick={() => input.current?.click()}>
        {t('page-choose-a-file')}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => attempt(upload(target.files?.[0]).finally(() => (target.value = '')))}
      />
    </div>
  );
}
