// A control that is bound to one value of the study.

import { type KeyboardEvent, type ReactNode, useState } from 'react';

import { messageOf } from '../api/client';
import { Check, Label, Options } from '../ui/Form';
import { tell } from '../ui/Toast';
import { keep, recall } from '../ui/storage';
import { t } from '../words';
import { type Choices, fieldName } from '../words/terms';
import { reasonOf } from './Refusals';
import { type Batch, type Slot, keyOf } from './batch';
import { type LiveStudy, useStudy } from './live';
import { get } from './outline';
import { asText, getIn } from './values';

export interface Look {
  label?: string;
  hint?: string;
  example?: string;
  placeholder?: string;
  options?: Choices;
  /** It cannot be left empty. */
  isRequired?: boolean;
  isFlag?: boolean;
  isLong?: boolean;
  /** The id of a `datalist`. */
  list?: string;
  show?: (value: unknown) => string;
  /** May throw the reason for refusing. */
  parse?: (text: string, old: unknown) => unknown;
  /** Changes what has to change with it. */
  also?: (batch: Batch, value: unknown, old: unknown) => void;
}

/** For a button. Says why if it cannot be done. */
export function act<T>(study: LiveStudy, build: (batch: Batch) => T): T | undefined {
  try {
    return study.change(build);
  } catch (error) {
    tell(messageOf(error), true);
    return undefined;
  }
}

function labelOf({ field, path = [], label }: Slot & Look): string {
  return label ?? fieldName([field, ...path].join('.'));
}

export function Field(props: Slot & Look): ReactNode {
  if (props.isFlag) return <Flag {...props} />;
  return (
    <Label label={labelOf(props)} hint={props.hint}>
      {(id) => <Control {...props} id={id} />}
    </Label>
  );
}

function Flag(props: Slot & Look): ReactNode {
  const study = useStudy();
  const isOn = !!getIn(get(study.outline.nodes.get(props.node), props.field), props.path ?? []);
  return (
    <Check
      label={labelOf(props)}
      checked={isOn}
      disabled={!study.canEdit}
      onChange={() => act(study, (batch) => batch.put(props, isOn ? null : true))}
    />
  );
}

/** Without a label of its own, as in a table. */
export function Control(props: Slot & Look & { id?: string }): ReactNode {
  return props.isFlag ? <Flag {...props} /> : <Bound key={keyOf(props)} {...props} />;
}

interface Draft {
  text: string;
  /** The value when the typing began. */
  seen: unknown;
  problem?: string;
}

function Bound(props: Slot & Look & { id?: string }): ReactNode {
  const { id, options, isLong, show = asText, parse = (text: string) => text, also } = props;
  const study = useStudy();
  const key = keyOf(props);
  const shelf = `typed/${study.id}/${key}`;
  const [draft, setShown] = useState(() => recall<Draft>(shelf, 'sessionStorage'));
  const setDraft = (next: Draft | undefined) => {
    keep(shelf, next, 'sessionStorage');
    setShown(next);
  };
  const value = getIn(get(study.outline.nodes.get(props.node), props.field), props.path ?? []);
  const refused = study.refusalOf(key);
  const text = draft?.text ?? refused?.typed?.text ?? show(value);
  const problem = draft ? draft.problem : refused && reasonOf(refused);
  const commit = (entered: Draft | undefined) => {
    if (!entered) return;
    try {
      study.change(
        (batch) => {
          const given = entered.text.trim() ? parse(entered.text.trim(), value) : null;
          batch.put(props, given, entered.seen);
          also?.(batch, given, value);
        },
        { key, text: entered.text },
      );
      setDraft(undefined);
    } catch (error) {
      setDraft({ ...entered, problem: messageOf(error) });
    }
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === 'Escape' && (draft || refused)) {
      setDraft(undefined);
      if (refused) study.dismiss(refused);
    } else if (event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing) commit(draft);
    else return;
    event.preventDefault();
  };
  const common = {
    id,
    'aria-label': id ? undefined : labelOf(props),
    'aria-invalid': !!problem,
    value: text,
  };
  const typing = {
    ...common,
    placeholder: study.canEdit
      ? props.example
        ? t('page-such-as-example', { example: props.example })
        : props.placeholder
      : undefined,
    readOnly: !study.canEdit,
    onChange: ({ target }: { target: { value: string } }) =>
      setDraft({ text: target.value, seen: draft ? draft.seen : value }),
    onBlur: () => commit(draft),
    onKeyDown,
  };
  return (
    <>
      {options ? (
        <select
          {...common}
          disabled={!study.canEdit}
          onChange={({ target }) => commit({ text: target.value, seen: value })}
        >
          {!props.isRequired && <option value="">–</option>}
          <Options
            of={text && !options.some(([known]) => known === text) ? [...options, [text, text]] : options}
          />
        </select>
      ) : isLong || text.includes('\n') ? (
        <textarea {...typing} rows={1} />
      ) : (
        <input {...typing} list={props.list} />
      )}
      {problem && (
        <small role="alert" className="problem">
          {problem}
        </small>
      )}
    </>
  );
}
