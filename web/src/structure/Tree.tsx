// The items with their functions and modes. Only the lines in view are drawn.

import { type DragEvent, type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';

import { link } from '../app/route';
import { act } from '../study/Field';
import { DECLARED } from '../study/declared';
import { useStudy } from '../study/live';
import type { Kind, Node } from '../study/outline';
import { tell } from '../ui/Toast';
import { classes } from '../ui/parts';
import { t } from '../words';
import { KINDS, term } from '../words/terms';
import { chordOf } from '../worksheet/keys';
import { type Destination, type Zone, byDrop, byKey, forNew, isWithin } from './moves';

const HEIGHT = 26;
/** A larger study starts with its items folded. */
const MOST_UNFOLDED = 300;
const ADDING: Record<string, Kind> = { 'Alt+I': 'item', 'Alt+F': 'function', 'Alt+M': 'mode' };

export function Tree({ chosen: routed }: { chosen: Node | undefined }): ReactNode {
  const study = useStudy();
  const { outline } = study;
  const [flipped, setFlipped] = useState(new Map<string, boolean>());
  const [renamed, setRenamed] = useState<string>();
  const [top, setTop] = useState(0);
  const [drop, setDrop] = useState<{ over: Node; zone: Zone }>();
  const [dragged, scroller] = [useRef<Node>(undefined), useRef<HTMLDivElement>(null)];
  // The address changes a moment after a key, and the next key must not wait for it.
  const [own, setOwn] = useState<{ id: string; routed?: string }>();
  const chosen = (own && own.routed === routed?.id && outline.nodes.get(own.id)) || routed;

  const isOpen = (node: Node) =>
    (node !== chosen && isWithin(chosen, node)) ||
    (flipped.get(node.id) ?? study.rows.length <= MOST_UNFOLDED);
  const hasParts = (node: Node) => node.kind !== 'mode' && node.children.length > 0;
  const lines: { node: Node; depth: number }[] = [];
  const visit = (parent: Node, depth: number) => {
    for (const node of parent.children) {
      lines.push({ node, depth });
      if (hasParts(node) && isOpen(node)) visit(node, depth + 1);
    }
  };
  visit(outline.root, 1);
  const at = lines.findIndex(({ node }) => node === chosen);
  useLayoutEffect(() => {
    const box = scroller.current!;
    box.scrollTop = Math.min(at * HEIGHT, Math.max(box.scrollTop, (at + 1) * HEIGHT - box.clientHeight));
  }, [at, scroller]);

  const choose = (node: Node | undefined) => {
    if (!node?.parent) return;
    setOwn({ id: node.id, routed: routed?.id });
    location.replace(link('study', study.id, 'structure', node.id));
  };
  const fold = (node: Node, isUnfolded: boolean) => {
    setFlipped(new Map(flipped).set(node.id, isUnfolded));
    if (!isUnfolded && isWithin(chosen, node)) choose(node);
  };
  const move = (node: Node, to: Destination | undefined) =>
    to && act(study, (batch) => batch.move(node, to.parent, to.before));
  const add = (kind: Kind, isSibling = false) => {
    const { parent, before } = forNew(kind, chosen, outline.root, isSibling);
    const node = act(study, (batch) => batch.insert(parent, kind, {}, before));
    choose(node);
    setRenamed(node?.id);
  };
  const remove = (node: Node) =>
    act(study, (batch) => {
      const name = outline.label(node);
      batch.remove(node);
      choose(lines[at - 1]?.node);
      tell(t('page-deleted-name', { name }));
    });
  const rename = (node: Node, name: string | undefined) => {
    if (name !== undefined)
      act(study, (batch) => batch.set(node, DECLARED[node.kind].nameKey, name.trim() || null));
    setRenamed(undefined);
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const chord = chordOf(event.nativeEvent);
    const go = (to: number) => () => choose(lines[to]?.node);
    const keys: Record<string, () => unknown> = !chosen
      ? {}
      : {
          '↑': go(at - 1),
          '↓': go(at + 1),
          Home: go(0),
          End: go(lines.length - 1),
          '←': () => (hasParts(chosen) && isOpen(chosen) ? fold(chosen, false) : choose(chosen.parent)),
          '→': () => hasParts(chosen) && (isOpen(chosen) ? go(at + 1)() : fold(chosen, true)),
          F2: () => setRenamed(study.canEdit ? chosen.id : undefined),
          Enter: () => add(chosen.kind, true),
          Delete: () => remove(chosen),
          ...Object.fromEntries(
            [...'↑↓←→'].map((arrow) => [`Alt+${arrow}`, () => move(chosen, byKey(chosen, arrow))]),
          ),
        };
    const run = ADDING[chord] ? () => add(ADDING[chord]!) : keys[chord];
    if (!run || event.target !== event.currentTarget) return;
    event.preventDefault();
    run();
  };
  const destination = (event: DragEvent, over: Node) =>
    dragged.current &&
    byDrop(dragged.current, over, (event.clientY - event.currentTarget.getBoundingClientRect().top) / HEIGHT);

  const first = Math.max(0, Math.floor(top / HEIGHT) - 10);
  const shown = lines.slice(first, first + Math.ceil(innerHeight / HEIGHT) + 20);
  return (
    <aside className="tree">
      {study.canEdit && (
        <div className="row">
          {Object.entries(ADDING).map(([keys, kind]) => (
            <button key={kind} title={keys} onClick={() => add(kind)}>
              + {term(KINDS, kind)}
            </button>
          ))}
          <button disabled={!chosen} onClick={() => chosen && remove(chosen)}>
            {t('page-delete')}
          </button>
        </div>
      )}
      <div
        ref={scroller}
        role="tree"
        aria-label={t('page-structure')}
        tabIndex={0}
        aria-activedescendant={shown.some(({ node }) => node === chosen) ? `tree-${chosen?.id}` : undefined}
        onKeyDown={onKeyDown}
        onScroll={({ currentTarget }) => setTop(currentTarget.scrollTop)}
      >
        <div style={{ height: lines.length * HEIGHT, paddingTop: first * HEIGHT }}>
          {shown.map(({ node, depth }) => (
            <div
              key={node.id}
              id={`tree-${node.id}`}
              role="treeitem"
              aria-level={depth}
              aria-selected={node === chosen}
              aria-expanded={hasParts(node) ? isOpen(node) : undefined}
              className={classes(node.kind, drop?.over === node && drop.zone)}
              style={{ paddingLeft: depth * 16 - 12, height: HEIGHT }}
              title={`${term(KINDS, node.kind)}: ${outline.label(node)}`}
              draggable={study.canEdit && renamed !== node.id}
              onClick={() => choose(node)}
              onDoubleClick={() => study.canEdit && setRenamed(node.id)}
              onDragStart={({ dataTransfer }) => {
                dataTransfer.setData('application/x-fmea', node.id);
                dragged.current = node;
              }}
              onDragOver={(event) => {
                const to = destination(event, node);
                if (to) event.preventDefault();
                if (drop?.over !== node || drop.zone !== to?.zone)
                  setDrop(to && { over: node, zone: to.zone });
              }}
              onDrop={(event) => {
                event.preventDefault();
                move(dragged.current!, destination(event, node));
                choose(dragged.current);
                setDrop(undefined);
              }}
              onDragEnd={() => {
                dragged.current = undefined;
                setDrop(undefined);
              }}
            >
              <span
                className="twist"
                onClick={(event) => {
                  event.stopPropagation();
                  fold(node, !isOpen(node));
                }}
              >
                {hasParts(node) && <span className="caret" />}
              </span>
              <span className="sign" />
              {renamed === node.id ? (
                <Name initial={outline.name(node)} onDone={(name) => rename(node, name)} />
              ) : (
                <span className="name">{outline.label(node)}</span>
              )}
            </div>
          ))}
        </div>
      </div>
      {study.canEdit && <small>{t('page-drag-or-use-alt')}</small>}
    </aside>
  );
}

function Name({
  initial,
  onDone,
}: {
  initial: string;
  onDone: (name: string | undefined) => void;
}): ReactNode {
  const isDropped = useRef(false);
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    isDropped.current = event.key === 'Escape';
    event.currentTarget.closest<HTMLElement>('[role=tree]')!.focus();
  };
  // One line cannot hold a name's line breaks, so a name that was not touched is left alone.
  const onBlur = (name: string) =>
    onDone(isDropped.current || name === initial.replaceAll('\n', '') ? undefined : name);
  return (
    <input
      aria-label={t('field-name')}
      defaultValue={initial}
      autoFocus
      onFocus={({ target }) => target.select()}
      onKeyDown={onKeyDown}
      onBlur={({ target }) => onBlur(target.value)}
    />
  );
}
