// The buttons, the filter and the search above the worksheet.

import { type ReactNode, useEffect, useRef, useState } from 'react';

import { asFields, asList, asText } from '../study/values';
import { Options } from '../ui/Form';
import { Menu } from '../ui/Menu';
import { t } from '../words';
import { FORMS, choices } from '../words/terms';
import { ADDING, type Command, EDITING, REDO, UNDO } from './commands';
import { type Panel, useSheet } from './sheet';
import { QUICK_FILTERS, type Wish } from './view';

function useRunner(): (command: Command) => void {
  const sheet = useSheet();
  return (command) => {
    sheet.editor.focus();
    sheet.editor.commit(() => command.run(sheet));
  };
}

export function CommandButtons({ commands }: { commands: Command[] }): ReactNode {
  const run = useRunner();
  return commands.map((command) => (
    <button key={command.label} onClick={() => run(command)}>
      {t(command.label)} <kbd>{command.keys[0]}</kbd>
    </button>
  ));
}

function Search(): ReactNode {
  const sheet = useSheet();
  const [typed, setTyped] = useState<string>();
  const timer = useRef(0);
  useEffect(() => () => clearTimeout(timer.current), []);
  const apply = (search: string) => {
    clearTimeout(timer.current);
    setTyped(undefined);
    if (search !== (sheet.view.wish.search ?? '')) sheet.wish({ search });
  };
  return (
    <input
      type="search"
      aria-label={t('page-search')}
      placeholder={t('page-search')}
      value={typed ?? sheet.view.wish.search ?? ''}
      onChange={({ target: { value } }) => {
        setTyped(value);
        clearTimeout(timer.current);
        timer.current = window.setTimeout(() => apply(value), 250);
      }}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        event.preventDefault();
        apply(event.key === 'Enter' ? event.currentTarget.value : '');
        sheet.editor.focus();
      }}
    />
  );
}

export function Toolbar(): ReactNode {
  const sheet = useSheet();
  const run = useRunner();
  const { study, view, panel } = sheet;
  const { sort, quick = '', only, search, filters = {} } = view.wish;
  const { errors, warnings } = study.results.summary;
  const functions = asList(study.outline.root.fields['safety-functions']);
  const isRanked = sort?.column === 'rank' && !sort.isDescending;
  const wish = (wanted: Wish, isWhole = false) => {
    sheet.wish(wanted, isWhole);
    sheet.editor.focus();
  };
  const toggle = (wanted: Panel) => {
    sheet.set({ panel: panel === wanted ? undefined : wanted });
    sheet.editor.focus();
  };
  const arrow = (command: Command, isOn: boolean, path: string) => (
    <button
      className="quiet"
      aria-label={t(command.label)}
      title={`${t(command.label)} (${command.keys[0]})`}
      disabled={!isOn}
      onClick={() => run(command)}
    >
      <svg viewBox="0 0 16 16" className="icon">
        <path d={path} />
      </svg>
    </button>
  );
  return (
    <div className="tools">
      <select
        aria-label={t('page-form')}
        title={t('page-form')}
        value={sheet.setup.form}
        onChange={({ target }) => sheet.arrange({ form: target.value, shown: {} })}
      >
        <Options of={choices(FORMS)} />
      </select>
      {functions.length > 1 && sheet.columns.some(({ safety }) => safety) && (
        <select
          aria-label={t('field-safety-function')}
          value={sheet.safetyFunction}
          onChange={({ target }) => sheet.set({ safetyFunction: Number(target.value) })}
        >
          <Options of={functions.map((entry, at) => [String(at), asText(asFields(entry).function)])} />
        </select>
      )}
      <button className="quiet" onClick={() => sheet.set({ asking: 'columns' })}>
        {t('page-columns')}
      </button>
      {study.canEdit && (
        <>
          <Menu label={t('page-add')} className="quiet">
            <CommandButtons commands={ADDING} />
          </Menu>
          <Menu label={t('page-edit')} className="quiet">
            <CommandButtons commands={EDITING.slice(1)} />
          </Menu>
          {arrow(UNDO, study.queue.canUndo, 'M6 3 2.5 6.5 6 10M3 6.5h7a3.25 3.25 0 0 1 0 6.5H8')}
          {arrow(REDO, study.queue.canRedo, 'm10 3 3.5 3.5L10 10m3-3.5H6a3.25 3.25 0 0 0 0 6.5h2')}
        </>
      )}
      <Search />
      <select
        aria-label={t('page-which-rows')}
        value={quick}
        onChange={({ target }) => sheet.wish({ quick: target.value })}
      >
        <Options of={choices(QUICK_FILTERS)} />
      </select>
      <button
        className="quiet"
        aria-pressed={isRanked}
        onClick={() => wish({ sort: isRanked ? undefined : { column: 'rank', isDescending: false } })}
      >
        {t('page-worst-first')}
      </button>
      {(only || search || quick || (sort && !isRanked) || Object.values(filters).some(Boolean)) && (
        <button
          className="chip"
          title={t('page-clear-the-sorting-and-the-filters')}
          onClick={() => wish({}, true)}
        >
          <span>{only?.label ?? t('page-clear')}</span> ×
        </button>
      )}
      <span className="grow" />
      <button className="quiet" aria-pressed={panel === 'findings'} onClick={() => toggle('findings')}>
        {t('page-findings')}
        {errors > 0 && (
          <span className="badge alarm" title={t('page-errors')}>
            {errors}
          </span>
        )}
        {warnings > 0 && (
          <span className="badge caution" title={t('page-warnings')}>
            {warnings}
          </span>
        )}
      </button>
      <button className="quiet" aria-pressed={panel === 'row'} title="F4" onClick={() => toggle('row')}>
        {t('page-details')}
      </button>
      <button
        className="quiet"
        aria-label={t('page-keys')}
        title={`${t('page-keys')} (F1)`}
        onClick={() => sheet.set({ asking: 'keys' })}
      >
        ?
      </button>
    </div>
  );
}
