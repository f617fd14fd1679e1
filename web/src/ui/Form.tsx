// A form that shows why it was refused, and its labelled controls.

import { type ComponentProps, type ReactNode, useId, useState } from 'react';

import { messageOf } from '../api/client';
import type { Choices } from '../words/terms';

export type Entered = (name: string) => string;

interface Props {
  submit: string;
  /** What it throws is shown, and what was entered stays. */
  onSubmit: (entered: Entered) => unknown;
  className?: string;
  children?: ReactNode;
}

export function Form({ submit, onSubmit, className = 'form', children }: Props): ReactNode {
  const [problem, setProblem] = useState('');
  const [isBusy, setBusy] = useState(false);
  const run = async (form: HTMLFormElement) => {
    const data = new FormData(form);
    setBusy(true);
    try {
      await onSubmit((name) => (data.get(name) as string | null) ?? '');
      setProblem('');
      form.reset();
    } catch (error) {
      setProblem(messageOf(error));
    }
    setBusy(false);
  };
  return (
    <form
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        if (!isBusy) void run(event.currentTarget);
      }}
    >
      {children}
      <button className="primary" aria-busy={isBusy}>
        {submit}
      </button>
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
    </form>
  );
}

interface Labelled {
  label: string;
  hint?: string;
}

export function Label({
  label,
  hint,
  children,
}: Labelled & { children: (id: string) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children(id)}
      {hint && <small>{hint}</small>}
    </div>
  );
}

export function Input({ label, hint, ...rest }: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <Label label={label} hint={hint}>
      {(id) => <input id={id} {...rest} />}
    </Label>
  );
}

export function Options({ of }: { of: Choices }): ReactNode {
  return of.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

export function Select({
  label,
  hint,
  options,
  ...rest
}: Labelled & { options: Choices } & ComponentProps<'select'>): ReactNode {
  return (
    <Label label={label} hint={hint}>
      {(id) => (
        <select id={id} {...rest}>
          <Options of={options} />
        </select>
      )}
    </Label>
  );
}

export function Check({ label, ...rest }: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...rest} />
      <span>{label}</span>
    </label>
  );
}

export function offered(choices: { name: string; title: string }[]): Choices {
  return choices.map(({ name, title }) => [name, title]);
}
