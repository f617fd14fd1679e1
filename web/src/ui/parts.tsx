// Small pieces of layout that every screen uses.

import { type ReactNode, useState } from 'react';

import type { Loaded } from '../api/useAnswer';
import { t } from '../words';
import type { Choices } from '../words/terms';

export function Section({
  title,
  note,
  children,
}: {
  title: string;
  note?: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <section className="card">
      <h2>{title}</h2>
      {note && <p className="muted">{note}</p>}
      {children}
    </section>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

export function Awaited<T>({ of, children }: { of: Loaded<T>; children: (data: T) => ReactNode }): ReactNode {
  if (of.data !== undefined) return children(of.data);
  if (!of.problem) return <p className="muted waiting">{t('page-loading')}</p>;
  return (
    <p role="alert" className="problem">
      {of.problem} <button onClick={of.reload}>{t('page-try-again')}</button>
    </p>
  );
}

/** An empty title is for a column of buttons. */
export function Table({
  titles,
  className = '',
  children,
}: {
  titles: string[];
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <table className={`list ${className}`}>
      <thead>
        <tr>{titles.map((title, index) => (title ? <th key={index}>{title}</th> : <td key={index} />))}</tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

export function Switch({
  options,
  value,
  onChange,
}: {
  options: Choices;
  value: string;
  onChange: (value: string) => void;
}): ReactNode {
  return (
    <div className="switch">
      {options.map(([name, label]) => (
        <button key={name} aria-pressed={name === value} onClick={() => onChange(name)}>
          {label}
        </button>
      ))}
    </div>
  );
}

/** Long lists come a page at a time. */
export function Paged<T>({
  all,
  size = 100,
  children,
}: {
  all: T[];
  size?: number;
  children: (shown: T[]) => ReactNode;
}): ReactNode {
  const [count, setCount] = useState(size);
  return (
    <>
      {children(all.slice(0, count))}
      {all.length > count && (
        <button className="more" onClick={() => setCount(count + size)}>
          {t('page-show-more-count-left', { count: all.length - count })}
        </button>
      )}
    </>
  );
}

export function classes(...names: (string | false | null | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}
