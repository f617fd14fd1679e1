// A control that is bound to one value of the study.

import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';

import { messageOf } from '../api/client';
import { Check, Label, Options } from '../ui/Form';
import { Menu } from '../ui/Menu';
import { tell } from '../ui/Toast';
import { keep, recall } from '../ui/storage';
import { t } from '../words';
import { ownName } from '../words/terms';
import { reasonOf } from './Refusals';
import { type Batch, type Slot, keyOf, keysOf } from './batch';
import { fieldAt } from './fields';
import { type LiveStudy, useStudy } from './live';
import { type Look, declaredLook } from './looks';
import { get } from './outline';
import { asList, asText, getIn, isLost } from './values';

type Props = Slot & Look & { id?: string };

/** For a button. Says why if it cannot be done. */
export function act<T>(study: LiveStudy, build: (batch: Batch) => T): T | undefined {
  try {
    return study.change(build);
  } catch (error) {
    tell(messageOf(error), true);
    return undefined;
  }
}

/** With what the declaration says of the field, where the caller says nothing. */
function completed(study: LiveStudy, props: Props): Props & { label: string } {
  const kind = study.outline.nodes.get(props.node)?.kind ?? 'study';
  const keys = keysOf(props);
  const label = props.label ?? ownName(kind, keys.join('.'));
  return { ...declaredLook(study, fieldAt(kind, keys)), ...props, label };
}

function valueAt({ outline }: LiveStudy, { node, field, path = [] }: Slot): unknown {
  return getIn(get(outline.nodes.get(node), field), path);
}

function isGone({ outline }: LiveStudy, { node, field, path = [] }: Slot): boolean {
  return !outline.nodes.has(node) || isLost(get(outline.nodes.get(node), field), path);
}

export function Field(props: Slot & Look): ReactNode {
  const { label, isFlag } = completed(useStudy(), props);
  if (isFlag) return <Control {...props} />;
  return (
    <Label label={label} hint={props.hint}>
      {(id) => <Control {...props} id={id} />}
    </Label>
  );
}

/** Without a label of its own, as in a table. */
export function Control(props: Props): ReactNode {
  return <KeptControl key={keyOf(props)} {...props} />;
}

/** It keeps the focus when its slot changes, so the caller's key has to tell when it is another value. */
export function KeptControl(given: Props): ReactNode {
  const props = completed(useStudy(), given);
  if (props.isFlag) return <Flag {...props} />;
  return props.isSeveral ? <Several {...props} /> : <Bound {...props} />;
}

function Flag(props: Props & { label: string }): ReactNode {
  const study = useStudy();
  const isOn = !!valueAt(study, props);
  return (
    <Check
      label={props.label}
      checked={isOn}
      disabled={!study.canEdit}
      onChange={() => act(study, (batch) => batch.put(props, isOn ? null : true))}
    />
  );
}

function Several(props: Props): ReactNode {
  const study = useStudy();
  const { options = [] } = props;
  const chosen = asList(valueAt(study, props));
  const toggle = (word: string) => {
    const next = chosen.includes(word) ? chosen.filter((other) => other !== word) : [...chosen, word];
    act(study, (batch) => batch.put(props, next.length ? next : null));
  };
  const labels = options.filter(([word]) => chosen.includes(word)).map(([, label]) => label);
  return (
    <Menu label={labels.join(', ') || t('page-choose')} className="quiet wrapping">
      {options.map(([word, label]) => (
        <Check
          key={word}
          label={label}
          checked={chosen.includes(word)}
          disabled={!study.canEdit}
          onChange={() => toggle(word)}
        />
      ))}
    </Menu>
  );
}

/** Runs the newest `action` when the component goes. */
function useParting(action: () => void): void {
  const newest = useRef(action);
  useEffect(() => {
    newest.current = action;
  });
  useEffect(() => () => newest.current(), []);
}

interface Draft {
  text: string;
  /** The value when the typing began. */
  seen: unknown;
  problem?: string;
}

function Bound(props: Props): ReactNode {
  const { id, options, isLong, show = asText, parse = (text: string) => text, also } = props;
  const study = useStudy();
  const key = keyOf(props);
  const shelf = `typed/${study.id}/${key}`;
  const [draft, setShown] = useState(() => recall<Draft>(shelf, 'sessionStorage'));
  // A row that goes with its own commit is not drawn again, and so would keep its last draft.
  const unsent = useRef(draft);
  const setDraft = (next: Draft | undefined) => {
    unsent.current = next;
    keep(shelf, next, 'sessionStorage');
    setShown(next);
  };
  const value = valueAt(study, props);
  const refused = study.refusalOf(key);
  const text = draft?.text ?? refused?.typed?.text ?? show(value);
  const problem = draft ? draft.problem : refused && reasonOf(refused);
  const commit = (entered: Draft | undefined) => {
    if (!entered) return;
    const wasGone = isGone(study, props);
    try {
      study.change(
        (batch) => {
          const given = entered.text.trim() ? parse(entered.text.trim(), value) : null;
          batch.put(props, given, entered.seen);
          if (!wasGone) also?.(batch, given, value);
        },
        { key, text: entered.text },
      );
      setDraft(undefined);
    } catch (error) {
      setDraft({ ...entered, problem: messageOf(error) });
      if (wasGone) tell(t('page-the-cell-that-you-were-typing', { text: entered.text }), true);
    }
  };
  // If a colleague deletes what is being typed in, the server's refusal shows the text and keeps it.
  useParting(() => isGone(study, props) && commit(unsent.current));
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
    'aria-label': id ? undefined : props.label,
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
