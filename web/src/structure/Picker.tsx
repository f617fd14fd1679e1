// The dialog that finds an entry to link to.

import { type KeyboardEvent, type ReactNode, useState } from 'react';

import { useStudy } from '../study/live';
import type { Kind, Node } from '../study/outline';
import { Dialog } from '../ui/Dialog';
import { Empty } from '../ui/parts';
import { fold, t } from '../words';

interface Props {
  title: string;
  kind: Kind;
  admits?: (node: Node) => boolean;
  onPick: (node: Node) => void;
  onClose: () => void;
}

const MOST = 50;

/** Finds one entry of the study by its words. */
export function Picker({ title, kind, admits, onPick, onClose }: Props): ReactNode {
  const { outline } = useStudy();
  const [typed, setTyped] = useState('');
  const words = fold(typed).split(/\s+/);
  const found: Node[] = [];
  for (const node of outline.nodes.values()) {
    if (found.length > MOST) break;
    if (node.kind !== kind || node.fields.ref || !outline.name(node)) continue;
    const trail = fold(outline.trail(node));
    if (words.every((word) => trail.includes(word)) && (admits?.(node) ?? true)) found.push(node);
  }
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || !found[0]) return;
    event.preventDefault();
    onPick(found[0]);
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <input
        type="search"
        aria-label={t('page-search')}
        placeholder={t('page-search')}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={onKeyDown}
      />
      <div className="picker">
        {found.slice(0, MOST).map((node) => (
          <button key={node.id} className="entry" onClick={() => onPick(node)}>
            {outline.trail(node)}
          </button>
        ))}
        {found.length > MOST && <p className="muted">{t('page-there-are-more')}</p>}
        {!found.length && <Empty>{t('page-nothing-is-found')}</Empty>}
      </div>
    </Dialog>
  );
}
