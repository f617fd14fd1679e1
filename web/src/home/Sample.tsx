// The first rows of a sheet, with the role of each column above it.

import { type ReactNode, useState } from 'react';

import type { Schema } from '../api/client';
import { useSession } from '../app/session';
import { Check, Options, offered } from '../ui/Form';
import { Switch, classes } from '../ui/parts';
import { t } from '../words';

interface Props extends Pick<Schema<'Reading'>, 'sheets' | 'tables'> {
  mapping: Schema<'Mapping'>;
  onChange: (changed: Schema<'Mapping'>) => void;
}

function lettersOf(index: number): string {
  return (index < 26 ? '' : lettersOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

export function Sample({ sheets, tables, mapping, onChange }: Props): ReactNode {
  const { roles } = useSession().reference;
  const [index, setIndex] = useState(tables[0]?.sheet ?? 0);
  const sheet = sheets[index] ?? sheets[0]!;
  const table = tables.find((table) => table.sheet === index);
  const given = new Map(mapping.columns?.map((entry) => entry.split('=') as [string, string]));
  const roleOf = (column: string) => {
    const read = table?.columns.find((known) => known.column === column)?.role ?? '';
    return [...given].find(([, letters]) => letters === column)?.[0] ?? (given.has(read) ? '' : read);
  };
  const assign = (column: string, role: string) => {
    const old = roleOf(column);
    if (old) given.set(old, 'none');
    if (role) given.set(role, column);
    onChange({ columns: [...given].map((pair) => pair.join('=')) });
  };
  const read = mapping.sheets?.length
    ? mapping.sheets
    : [...new Set(tables.map((table) => sheets[table.sheet]?.name ?? ''))];
  const isRead = read.includes(sheet.name);
  const columns = Array.from(
    { length: Math.max(0, ...sheet.rows.map(({ cells }) => cells.length)) },
    (_, at) => lettersOf(at),
  );
  const [first = 0, last = 0] = table?.header_rows ?? [];
  return (
    <>
      <div className="row">
        <p className="grow">{t('page-check-the-role-above-each-column')}</p>
        {sheets.length > 1 && (
          <Check
            label={t('page-read-this-sheet')}
            checked={isRead}
            disabled={isRead && read.length === 1}
            onChange={() =>
              onChange({
                sheets: isRead ? read.filter((name) => name !== sheet.name) : [...read, sheet.name],
              })
            }
          />
        )}
      </div>
      <div className="scroller">
        <table>
          <thead>
            <tr>
              <td />
              {columns.map((column) => (
                <th key={column} className={classes(roleOf(column) && 'known')}>
                  {column}
                  <select
                    aria-label={t('page-role-of-column-column', { column })}
                    value={roleOf(column)}
                    onChange={({ target }) => assign(column, target.value)}
                  >
                    <Options of={[['', t('field-own')], ...offered(roles)]} />
                  </select>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sheet.rows.map(({ number, cells }) => (
              <tr
                key={number}
                className={classes(number < first && 'muted', number >= first && number <= last && 'heading')}
              >
                <th>
                  <button
                    className="quiet"
                    title={t('page-take-as-the-header')}
                    onClick={() => onChange({ header_row: String(number) })}
                  >
                    {number}
                  </button>
                </th>
                {columns.map((column, at) => (
                  <td key={column}>
                    <div>{cells[at]}</div>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {sheets.length > 1 && (
        <Switch
          options={sheets.map(({ name }, at) => [String(at), read.includes(name) ? `✓ ${name}` : name])}
          value={String(index)}
          onChange={(at) => setIndex(Number(at))}
        />
      )}
    </>
  );
}
