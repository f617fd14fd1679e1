// A table that edits a list within a field, such as the team.

import { type ReactNode, useState } from 'react';

import { Table } from '../ui/parts';
import { t } from '../words';
import { ownName } from '../words/terms';
import { KeptControl, act } from './Field';
import type { Slot } from './batch';
import { type FieldName, fieldAt } from './fields';
import { useStudy } from './live';
import { unlikeAny } from './lists';
import type { Look } from './looks';
import { get } from './outline';
import { type Element, type Fields, elementsOf, newId, pathOf } from './values';

export interface ColumnLook extends Look {
  isHidden?: boolean;
  /** Where the value is, if a change to it has to set more than the list. */
  slot?: (element: Element) => Slot;
}

interface Props {
  node: string;
  field: FieldName;
  /** By key, where the declaration does not say all. A list of plain texts has one with the empty key. */
  columns?: Record<string, ColumnLook>;
  adding: string;
  /** The element to start from, given how many there are. */
  fresh: (count: number) => Fields | string;
}

/** A plain text is known by its words. Its row has to outlast a change to them, or the focus would be lost. */
class RowKeys {
  private byId = new Map<string, string>();

  of(id: string): string {
    if (!this.byId.has(id)) this.byId.set(id, newId());
    return this.byId.get(id)!;
  }

  /** For a change that leaves each text in its place. */
  follow(before: Element[], after: Element[]): void {
    this.byId = new Map(after.map(({ id }, at) => [id, this.of(before[at]!.id)]));
  }
}

export function ListField({ node, field, columns = {}, adding, fresh }: Props): ReactNode {
  const study = useStudy();
  const [rowKeys] = useState(() => new RowKeys());
  const holder = study.outline.nodes.get(node);
  if (!holder) return undefined;
  const elements = elementsOf(get(holder, field));
  const declared = fieldAt(holder.kind, pathOf(field));
  const declaredKeys = declared?.fields?.filter(({ shape }) => shape !== 'uid').map(({ key }) => key);
  const allKeys = declared ? (declaredKeys ?? ['']) : Object.keys(columns);
  const keys = allKeys.filter((key) => !columns[key]?.isHidden);
  const titleOf = (key: string) =>
    columns[key]?.label ?? ownName(holder.kind, key ? `${field}.${key}` : field);

  const replace = (list: unknown[]) =>
    act(study, (batch) => batch.set(holder, field, list.length ? list : null));
  const remove = (gone: Element) => replace(elements.filter((it) => it !== gone).map((it) => it.content));
  const add = () => {
    const content = fresh(elements.length);
    const added = typeof content === 'string' ? unlikeAny(content, elements) : { ...content, uid: newId() };
    replace([...elements.map((it) => it.content), added]);
  };
  const cell = (element: Element, key: string) => {
    const { slot, ...look } = columns[key] ?? {};
    const keepRow: Look['also'] = (_, text) => {
      if (text !== null) rowKeys.follow(elements, elementsOf(get(holder, field)));
    };
    const own = key ? { path: [element, key] } : { path: [element], also: keepRow };
    return (
      <KeptControl node={node} field={field} {...own} {...slot?.(element)} {...look} label={titleOf(key)} />
    );
  };
  return (
    <div className="list-field">
      {elements.length > 0 && (
        <Table className="editable" titles={[...keys.map(titleOf), '']}>
          {elements.map((element) => (
            <tr key={`${node} ${rowKeys.of(element.id)}`}>
              {keys.map((key) => (
                <td key={key}>{cell(element, key)}</td>
              ))}
              <td className="buttons">
                {study.canEdit && (
                  <button
                    className="quiet"
                    aria-label={t('page-delete')}
                    title={t('page-delete')}
                    onClick={() => remove(element)}
                  >
                    ×
                  </button>
                )}
              </td>
            </tr>
          ))}
        </Table>
      )}
      {study.canEdit && <button onClick={add}>+ {adding}</button>}
    </div>
  );
}
