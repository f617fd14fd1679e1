// The worksheet's dialogs: the list of keys and the choice of columns.

import { type ReactNode, useState } from 'react';

import { asList } from '../study/values';
import { Dialog } from '../ui/Dialog';
import { Check, Form, Input } from '../ui/Form';
import { type MessageId, fold, t } from '../words';
import { KINDS, term } from '../words/terms';
import type { Column } from './columns';
import { COMMANDS } from './commands';
import { LEVELS, type Level } from './contents';
import { useSheet } from './sheet';

const MOVING: [string, MessageId][] = [
  ['← ↑ ↓ →  Home  End', 'page-move-with-shift-select'],
  ['Tab', 'page-next-cell'],
  ['Enter', 'page-next-row-below-where-the-tabs'],
  ['F2', 'page-edit-the-cell-or-choose'],
  ['Alt+Enter', 'page-new-line-within-the-cell'],
  ['Esc', 'page-drop-what-was-typed'],
  ['Ctrl+C  Ctrl+X  Ctrl+V', 'page-copy-cut-and-paste-also'],
  ['Ctrl+Shift+V', 'page-paste-as-new-rows'],
  ['Ctrl+F', 'page-search'],
  ['F6', 'page-leave-the-worksheet-for-the-tools'],
];

export function KeyHelp({ onClose }: { onClose: () => void }): ReactNode {
  const all = [...MOVING, ...COMMANDS.map(({ keys, label }): [string, MessageId] => [keys[0]!, label])];
  return (
    <Dialog title={t('page-keys')} isWide onClose={onClose}>
      <p className="muted">{t('page-just-type-to-replace-a-cell')}</p>
      <dl className="keys">
        {all.map(([keys, label]) => (
          <div key={keys}>
            <dt>
              {keys.split('  ').map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{t(label)}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}

function ColumnChecks({ columns }: { columns: Column[] }): ReactNode {
  const sheet = useSheet();
  return (
    <div className="choice">
      {columns.map(({ id, title, isShown, level, short }) => (
        <Check
          key={id}
          label={short && level === 'action' && title.length <= 3 ? `${title} (${t('page-new')})` : title}
          checked={isShown}
          onChange={() => sheet.arrange({ shown: { ...sheet.setup.shown, [id]: !isShown } })}
        />
      ))}
    </div>
  );
}

/** The rare ones are folded away, unless they are searched for or shown. */
function ColumnsOfLevel({ level, search }: { level: Level; search: string }): ReactNode {
  const { allColumns } = useSheet();
  const [shownAtFirst] = useState(() => allColumns.filter(({ isShown }) => isShown).map(({ id }) => id));
  const found = allColumns.filter((column) => column.level === level && fold(column.title).includes(search));
  const folded = found.filter(({ id, isRare }) => isRare && !search && !shownAtFirst.includes(id));
  if (!found.length) return undefined;
  return (
    <section>
      <h3>{term(KINDS, level)}</h3>
      <ColumnChecks columns={found.filter((column) => !folded.includes(column))} />
      {folded.length > 0 && (
        <details>
          <summary>{t('page-and-count-more', { count: folded.length })}</summary>
          <ColumnChecks columns={folded} />
        </details>
      )}
    </section>
  );
}

export function ColumnChoice({ onClose }: { onClose: () => void }): ReactNode {
  const sheet = useSheet();
  const [search, setSearch] = useState('');
  const { study } = sheet;
  const { root } = study.outline;
  return (
    <Dialog title={t('page-columns')} isWide onClose={onClose}>
      <Input
        label={t('page-search')}
        type="search"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <div className="levels">
        {LEVELS.map((level) => (
          <ColumnsOfLevel key={level} level={level} search={fold(search)} />
        ))}
      </div>
      <div className="row">
        {study.canEdit && (
          <Form
            className="form inline grow"
            submit={t('page-add')}
            onSubmit={(entered) =>
              study.change((batch) =>
                batch.set(root, 'columns', [
                  ...new Set([...asList(root.fields.columns), entered('title').trim()]),
                ]),
              )
            }
          >
            <Input label={t('page-a-column-of-your-own')} name="title" pattern=".*\S.*" required />
          </Form>
        )}
        <button onClick={() => sheet.arrange({ shown: {}, widths: {} })}>
          {t('page-as-the-form-has-it')}
        </button>
      </div>
    </Dialog>
  );
}
