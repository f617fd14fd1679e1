// The worksheet's dialogs: the list of keys and the choice of columns.

import type { ReactNode } from 'react';

import { asList } from '../study/values';
import { Dialog } from '../ui/Dialog';
import { Check, Form, Input } from '../ui/Form';
import { type Phrase, t } from '../words';
import { COMMANDS } from './commands';
import { useSheet } from './sheet';

const MOVING: [string, Phrase][] = [
  ['← ↑ ↓ →  Home  End', 'Move; with Shift, select'],
  ['Tab', 'Next cell'],
  ['Enter', 'Next row, below where the Tabs began'],
  ['F2', 'Edit the cell, or choose from its list'],
  ['Alt+Enter', 'New line within the cell'],
  ['Esc', 'Drop what was typed'],
  ['Ctrl+C  Ctrl+X  Ctrl+V', 'Copy, cut and paste, also with Excel'],
  ['Ctrl+Shift+V', 'Paste as new rows'],
  ['Ctrl+F', 'Search'],
  ['F6', 'Leave the worksheet for the tools'],
];

export function KeyHelp({ onClose }: { onClose: () => void }): ReactNode {
  const all = [...MOVING, ...COMMANDS.map(({ keys, label }): [string, Phrase] => [keys[0]!, label])];
  return (
    <Dialog title={t('Keys')} isWide onClose={onClose}>
      <p className="muted">
        {t(
          'Just type to replace a cell. Typing in the last row adds to the study, and the cells that you leave blank there continue the row above.',
        )}
      </p>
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
    <Dialog title={t('Columns')} isWide onClose={onClose}>
      <div className="choice">
        {sheet.allColumns.map(({ id, title, isShown, level, short }) => (
          <Check
            key={id}
            label={short && level === 'action' && title.length <= 3 ? `${title} (${t('new')})` : title}
            checked={isShown}
            onChange={() => sheet.arrange({ shown: { ...setup.shown, [id]: !isShown } })}
          />
        ))}
      </div>
      <div className="row">
        {study.canEdit && (
          <Form
            className="form inline grow"
            submit={t('Add')}
            onSubmit={(entered) =>
              study.change((batch) =>
                batch.set(root, 'columns', [
                  ...new Set([...asList(root.fields.columns), entered('title').trim()]),
                ]),
              )
            }
          >
            <Input label={t('A column of your own')} name="title" pattern=".*\S.*" required />
          </Form>
        )}
        <button onClick={() => sheet.arrange({ shown: {}, widths: {} })}>{t('As the form has it')}</button>
      </div>
    </Dialog>
  );
}
