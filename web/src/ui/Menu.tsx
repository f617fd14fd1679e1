// Menus, and the small window in which they open.

import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';

export interface Point {
  x: number;
  y: number;
}

export function below(element: Element): Point {
  const { left, bottom } = element.getBoundingClientRect();
  return { x: left, y: bottom + 2 };
}

/** A small window at a point. Any of its buttons closes it. */
export function Popup({
  at,
  onClose,
  children,
}: {
  at: Point;
  onClose: () => void;
  children: ReactNode;
}): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [popup, opener] = [element.current!, document.activeElement as HTMLElement | null];
    popup.showPopover();
    popup.style.left = `${Math.max(4, Math.min(at.x, innerWidth - popup.offsetWidth - 4))}px`;
    popup.style.top = `${Math.max(4, Math.min(at.y, innerHeight - popup.offsetHeight - 4))}px`;
    popup.querySelector<HTMLElement>(':enabled, a')?.focus();
    return () => {
      if (popup.contains(document.activeElement)) opener?.focus();
    };
  }, [at]);
  useEffect(() => {
    const closeIfOutside = (event: Event) => element.current?.contains(event.target as Element) || onClose();
    addEventListener('pointerdown', closeIfOutside);
    return () => removeEventListener('pointerdown', closeIfOutside);
  }, [onClose]);
  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: -1, Tab: event.shiftKey ? -1 : 1 }[event.key];
    const all = [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled, input, select, a')];
    const target = event.target as HTMLElement;
    if (event.key === 'Escape' || (event.key === 'Enter' && target.matches('input'))) onClose();
    else if (step && (event.key === 'Tab' || !target.matches('select')))
      all.at((all.indexOf(target) + step) % all.length)?.focus();
    else return;
    event.preventDefault();
  };
  return (
    <div
      ref={element}
      popover="manual"
      className="popup"
      onKeyDown={onKeyDown}
      onClick={(event) => (event.target as Element).closest('button, a') && onClose()}
    >
      {children}
    </div>
  );
}

export function Menu({
  label,
  className,
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const [at, setAt] = useState<Point>();
  return (
    <>
      <button
        className={className}
        aria-expanded={!!at}
        onPointerDown={(event) => at && event.stopPropagation()}
        onClick={(event) => setAt(at ? undefined : below(event.currentTarget))}
      >
        {label}
        <span className="caret" />
      </button>
      {at && (
        <Popup at={at} onClose={() => setAt(undefined)}>
          {children}
        </Popup>
      )}
    </>
  );
}
