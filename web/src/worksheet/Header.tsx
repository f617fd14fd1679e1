// The titles of the columns, by which they are sorted, filtered and resized.

import { type PointerEvent, type ReactNode, memo, useState } from 'react';

import { Input } from '../ui/Form';
import { type Point, Popup, below } from '../ui/Menu';
import { classes } from '../ui/parts';
import { t } from '../words';
import { type Column, GUTTER } from './columns';
import type { Sheet } from './sheet';
import type { Wish } from './view';

interface Props {
  sheet: Sheet;
  columns: Column[];
  wish: Wish;
}

export const Header = memo(function Header({ sheet, columns, wish }: Props): ReactNode {
  const [menu, setMenu] = useState<{ at: Point; column: Column }>();
  // A group ends with the frozen columns, since only a part of it would stay.
  const starts = columns.filter(
    ({ group, left }, at) =>
      group !== columns[at - 1]?.group || (left === undefined) !== (columns[at - 1]?.left === undefined),
  );
  const resize = (event: PointerEvent, { id, width }: Column) => {
    const [grip, from] = [event.currentTarget as HTMLElement, event.clientX];
    grip.setPointerCapture(event.pointerId);
    grip.onpointermove = ({ clientX }) => sheet.resize(id, Math.max(32, Math.round(width + clientX - from)));
    grip.onlostpointercapture = () => (grip.onpointermove = null);
  };
  return (
    <>
      <colgroup>
        <col style={{ width: GUTTER }} />
        {columns.map(({ id, width }) => (
          <col key={id} style={{ width }} />
        ))}
      </colgroup>
      <thead>
        {starts.some(({ group }) => group) && (
          <tr className="groups" aria-hidden>
            <td className="frozen" style={{ left: 0 }} />
            {starts.map((first, at) => (
              <td
                key={first.id}
                title={first.group}
                colSpan={
                  (starts[at + 1] ? columns.indexOf(starts[at + 1]!) : columns.length) -
                  columns.indexOf(first)
                }
                className={classes(first.left !== undefined && 'frozen')}
                style={{ left: first.left }}
              >
                {first.group}
              </td>
            ))}
          </tr>
        )}
        <tr aria-rowindex={1}>
          <th className="frozen" style={{ left: 0 }}>
            {t('page-no')}
            {menu && <ColumnMenu sheet={sheet} wish={wish} {...menu} onClose={() => setMenu(undefined)} />}
          </th>
          {columns.map((column) => {
            const { id, title, short, left, level } = column;
            const order =
              wish.sort?.column !== id ? undefined : wish.sort.isDescending ? 'descending' : 'ascending';
            return (
              <th
                key={id}
                scope="col"
                aria-sort={order}
                className={classes(
                  left !== undefined && 'frozen',
                  (short || id === 'rank') && 'centred',
                  wish.filters?.[id] && 'filtered',
                )}
                style={{ left }}
              >
                <button
                  title={title}
                  aria-label={short && level === 'action' ? `${short} (${t('page-new')})` : (short ?? title)}
                  onClick={(event) => setMenu({ at: below(event.currentTarget), column })}
                >
                  <span>
                    {short ? short + (level === 'action' ? '′' : '') : title.replaceAll('/', '/\u200b')}
                  </span>
                </button>
                <span className="grip" onPointerDown={(event) => resize(event, column)} />
              </th>
            );
          })}
        </tr>
      </thead>
    </>
  );
});

function ColumnMenu({
  sheet,
  wish,
  at,
  column: { id, title },
  onClose,
}: Omit<Props, 'columns'> & { at: Point; column: Column; onClose: () => void }): ReactNode {
  const close = () => {
    sheet.editor.focus();
    onClose();
  };
  return (
    <Popup at={at} onClose={close}>
      <b>{title}</b>
      <button onClick={() => sheet.wish({ sort: { column: id, isDescending: false } })}>
        {t('page-sort-ascending')}
      </button>
      <button onClick={() => sheet.wish({ sort: { column: id, isDescending: true } })}>
        {t('page-sort-descending')}
      </button>
      <Input
        label={t('page-filter')}
        hint={t('page-a-text-or-such-as-100')}
        defaultValue={wish.filters?.[id]}
        onChange={({ target }) => sheet.wish({ filters: { ...wish.filters, [id]: target.value } })}
      />
      <button onClick={() => sheet.arrange({ shown: { ...sheet.setup.shown, [id]: false } })}>
        {t('page-hide-the-column')}
      </button>
    </Popup>
  );
}
