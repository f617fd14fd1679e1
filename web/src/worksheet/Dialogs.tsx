// The worksheet's dialogs: the list of keys and the choice of columns.

import type { ReactNode } from 'react';

import { asList } from '../study/values';
import { Dialog } from '../ui/Dialog';
import { Check, Form, Input } from '../ui/Form';
import { type MessageId, t } from '../words';
import { COMMANDS } from './commands';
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

export function ColumnChoice({ onClose }: { onClose: () => void }): ReactNode {
  const sheet = useSheet();
  const { study, setup } = sheet;
  const { root } = study.outline;
  return (
    <Dialog title={t('page-columns')} isWide onClose={onClose}>
      <div className="choice">
        {sheet.allColumns.map(({ id, title, isShown, level, short }) => (
          <Check
            key={id}
            label={short && level === 'action' && title.length <= 3 ? `${title} (${t('page-new')})` : title}
            checked={isShown}
            onChange={() => sheet.arrange({ shown: { ...setup.shown, [id]: !isShown } })}
          />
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
