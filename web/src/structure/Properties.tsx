// All the fields of a node, also those for which the worksheet shows no column.

import type { ReactNode } from 'react';

import { EntryFields } from '../study/EntryFields';
import { Field, act } from '../study/Field';
import { ListField } from '../study/ListField';
import { type FieldName, fieldsIn } from '../study/fields';
import { type LiveStudy, useStudy } from '../study/live';
import type { Look } from '../study/looks';
import { stepsOf } from '../study/method';
import { type Kind, type Node, get } from '../study/outline';
import { asFields, asList, asText } from '../study/values';
import { Check } from '../ui/Form';
import { t } from '../words';
import { type Choices, ownName } from '../words/terms';

const EXAMPLES: Partial<Record<FieldName, Look>> = {
  'reliability.rate': { example: '200 FIT' },
  'reliability.mtbf': { example: '50000 h' },
  'reliability.share': { example: '40%' },
  'reliability.effect-probability': { example: '1' },
  'reliability.quantity': { example: '1' },
  'reliability.time': { example: '1000 h' },
  'reliability.mttr': { example: '8 h' },
};

/** The net has the gate, the ties have their rule, and an action is closed in a dialog. An item has no share. */
const LEFT_OUT: Partial<Record<Kind, FieldName[]>> = {
  item: ['reliability.share'],
  mode: ['gate', 'common-cause'],
  cause: ['severity-rule'],
  action: ['status'],
};

function namesIn({ outline }: LiveStudy, field: FieldName, key: string): Choices {
  return asList(get(outline.root, field))
    .map((entry) => asText(asFields(entry)[key]))
    .map((name) => [name, name]);
}

export function Budgets({ node }: { node: string }): ReactNode {
  const study = useStudy();
  const worst = stepsOf(study.method.scales.severity).at(-1);
  return (
    <ListField
      node={node}
      field="budgets"
      adding={t('page-budget')}
      fresh={() => ({ severity: worst?.words?.[0] ?? worst?.value ?? 1, probability: 0.001 })}
    />
  );
}

export function Waivers({ node, field }: { node: Node; field: 'waive' | 'rules-off' }): ReactNode {
  return Object.keys(asFields(node.fields[field])).map((rule) => (
    <Field
      key={rule}
      node={node.id}
      field={`${field}.${rule}`}
      label={`${t('page-waiver')}: ${rule}`}
      hint={t('page-clear-the-reason-to-see')}
      isLong
    />
  ));
}

function Safety({ mode }: { mode: Node }): ReactNode {
  const functions = namesIn(useStudy(), 'safety-functions', 'function');
  return (
    <ListField
      node={mode.id}
      field="safety"
      adding={t('page-effect-on-a-safety-function')}
      fresh={(count) => ({ function: functions[count]?.[0], class: 'dangerous' })}
      columns={{
        function: { options: functions, isRequired: true, isHidden: functions.length < 2 },
        coverage: { example: '90%' },
      }}
    />
  );
}

export function Properties({ node }: { node: Node }): ReactNode {
  const study = useStudy();
  if (node.kind === 'study') return <Field node={node.id} field="title" />;
  // What an imported sheet stated is worth a control only where there is something.
  const unstated = fieldsIn(node.kind)
    .map(({ name }) => name)
    .filter((name) => name.startsWith('stated-') && get(node, name) === null);
  return (
    <div key={node.id} className="properties">
      <EntryFields
        node={node}
        except={[...(LEFT_OUT[node.kind] ?? []), ...unstated]}
        looks={{ ...EXAMPLES, scenario: { options: namesIn(study, 'plan.scenarios', 'name') } }}
        controls={{ budgets: <Budgets node={node.id} />, safety: <Safety mode={node} /> }}
      />
      {node.kind === 'cause' && <Ties cause={node} />}
      <Waivers node={node} field="waive" />
    </div>
  );
}

function Ties({ cause }: { cause: Node }): ReactNode {
  const study = useStudy();
  const { outline } = study;
  const outcomes = new Map(
    outline
      .outcomes(cause.parent!)
      .map((outcome) => [
        outline.tieTo(outcome),
        outline.label(outcome.kind === 'effect' ? outcome : outcome.parent!),
      ]),
  );
  if (outcomes.size < 2) return undefined;
  const tied = outline.ties(cause).length ? outline.ties(cause) : [...outcomes.keys()];
  const toggle = (id: string) =>
    act(study, (batch) =>
      batch.tie(cause, tied.includes(id) ? tied.filter((other) => other !== id) : [...tied, id]),
    );
  return (
    <fieldset>
      <legend>{ownName('cause', 'leads-to')}</legend>
      {[...outcomes].map(([id, name]) => (
        <Check
          key={id}
          label={name}
          checked={tied.includes(id)}
          disabled={!study.canEdit || tied.join() === id}
          onChange={() => toggle(id)}
        />
      ))}
      <Field node={cause.id} field="severity-rule" />
    </fieldset>
  );
}
