// A table that edits a list within a field, such as the team.

import type { ReactNode } from 'react';

import { Table } from '../ui/parts';
import { t } from '../words';
import { fieldName } from '../words/terms';
import { Control, type Look, act } from './Field';
import { useStudy } from './live';
import { get } from './outline';
import { type Path, asList, getIn } from './values';

interface Props {
  node: string;
  field: string;
  path?: Path;
  /** By key. A list of plain texts has one column with the empty key. */
  columns: Record<string, Look>;
  adding: string;
  /** The entry to start from, given how many there are. */
  fresh: (count: number) => unknown;
  extra?: { title: string; show: (index: number) => ReactNode };
}

/** A list within a field, as a table. */
export function ListField({ node, field, path = [], columns, adding, fresh, extra }: Props): ReactNode {
  const study = useStudy();
  const list = asList(getIn(get(study.outline.nodes.get(node), field), path));
  const replace = (entries: unknown[]) =>
    act(study, (batch) => batch.put({ node, field, path }, entries.length ? entries : null));
  const titles = Object.entries(columns).map(([key, { label }]) => label ?? fieldName(key || field));
  return (
    <div className="list-field">
      {list.length > 0 && (
        <Table className="editable" titles={[...titles, ...(extra ? [extra.title] : []), '']}>
          {list.map((_, index) => (
            <tr key={index}>
              {Object.entries(columns).map(([key, look], at) => (
                <td key={key}>
                  <Control
                    node={node}
                    field={field}
                    path={[...path, index, ...(key ? [key] : [])]}
                    {...look}
                    label={titles[at]}
                  />
                </td>
              ))}
              {extra && <td>{extra.show(index)}</td>}
              <td className="buttons">
                {study.canEdit && (
                  <button
                    className="quiet"
                    aria-label={t('page-delete')}
                    title={t('page-delete')}
                    onClick={() => replace(list.toSpliced(index, 1))}
                  >
                    ×
                  </button>
                )}
              </td>
            </tr>
          ))}
        </Table>
      )}
      {study.canEdit && <button onClick={() => replace([...list, fresh(list.length)])}>+ {adding}</button>}
    </div>
  );
}

export function parseNumber(text: string): number {
  const number = Number(text.replace(',', '.'));
  if (!Number.isFinite(number)) throw new Error(t('page-text-is-not-a-number', { text }));
  return number;
}
