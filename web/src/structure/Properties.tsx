// All the fields of a node, also those for which the worksheet shows no column.

import type { ReactNode } from 'react';

import { Field, type Look, act } from '../study/Field';
import { ListField, parseNumber } from '../study/ListField';
import { isShared } from '../study/batch';
import { type LiveStudy, useStudy } from '../study/live';
import { type Axis, labelOf, parseRating, showRating, stepsOf } from '../study/method';
import { type Node, get, tiesOf } from '../study/outline';
import { asFields, asList, asText } from '../study/values';
import { Check } from '../ui/Form';
import { t } from '../words';
import {
  ACTION_KINDS,
  type Choices,
  FAILURE_CLASSES,
  ITEM_KINDS,
  SEVERITY_RULES,
  VIOLATIONS,
  choices,
  fieldName,
} from '../words/terms';

const long: Look = { isLong: true };

export function ratingLook({ method }: LiveStudy, axis: Axis): Look {
  const scale = method.scales[axis];
  const options: Choices = stepsOf(scale)
    .reverse()
    .map((step) => [labelOf(step), labelOf(step)]);
  return {
    options: scale?.continuous ? undefined : options,
    show: (value) => showRating(scale, value),
    parse: (text) => parseRating(scale, text),
  };
}

function namesIn({ outline }: LiveStudy, field: string, key: string): Choices {
  return asList(get(outline.root, field))
    .map((entry) => asText(asFields(entry)[key]))
    .map((name) => [name, name]);
}

export function Budgets({ node }: { node: string }): ReactNode {
  const study = useStudy();
  const worst = stepsOf(study.method.scales.severity).at(-1);
  const columns = {
    severity: { ...ratingLook(study, 'severity'), isRequired: true },
    probability: {},
    unavailability: {},
  };
  return (
    <ListField
      node={node}
      field="budgets"
      columns={columns}
      adding={t('page-budget')}
      fresh={() => ({ severity: worst?.words?.[0] ?? worst?.value ?? 1, probability: 0.001 })}
    />
  );
}

export function Waivers({ node, field }: { node: Node; field: string }): ReactNode {
  return Object.keys(asFields(node.fields[field])).map((rule) => (
    <Field
      key={rule}
      node={node.id}
      field={`${field}.${rule}`}
      hint={t('page-clear-the-reason-to-see')}
      isLong
    />
  ));
}

export function Properties({ node }: { node: Node }): ReactNode {
  const study = useStudy();
  const { outline } = study;
  const isLink = outline.target(node)?.kind === 'mode';
  const fields = (looks: Record<string, Look>, within = '') =>
    Object.entries(looks).map(([key, look]) => {
      const shared = isShared(node.kind, within + key);
      return (
        !(shared && isLink) && (
          <Field
            key={key}
            node={(shared ? outline.original(node) : node).id}
            field={within + key}
            {...look}
          />
        )
      );
    });
  const group = (title: string, field: string, content: ReactNode) => (
    <details open={get(node, field) !== null || undefined}>
      <summary>{title}</summary>
      <div className="properties">{content}</div>
    </details>
  );
  const reliability = group(
    t('page-failure-rate'),
    'reliability',
    fields(
      {
        rate: { example: '200 FIT' },
        mtbf: { example: '50000 h' },
        ...(node.kind !== 'item' && { share: { example: '40%' } }),
        'effect-probability': { example: '1' },
        quantity: { example: '1' },
        time: { example: '1000 h' },
        mttr: { example: '8 h' },
        probability: {},
        source: {},
      },
      'reliability.',
    ),
  );
  const humanError = group(
    t('page-human-error'),
    'human-error',
    fields({ 'user-group': {}, phase: {}, 'psychological-cause': long }, 'human-error.'),
  );
  const functions = namesIn(study, 'safety-functions', 'function');
  const content = {
    study: () => fields({ title: {} }),
    item: () => (
      <>
        {fields({
          item: {},
          kind: { options: choices(ITEM_KINDS) },
          'part-type': {},
          id: {},
          description: long,
        })}
        {reliability}
        {group(t('page-budgets'), 'budgets', <Budgets node={node.id} />)}
      </>
    ),
    function: () => fields({ function: long, requirement: long }),
    mode: () => (
      <>
        {fields({ mode: long, id: {}, symptom: long, compensation: long })}
        {reliability}
        {group(
          t('page-fmeda'),
          'safety',
          <ListField
            node={node.id}
            field="safety"
            adding={t('page-effect-on-a-safety-function')}
            fresh={(count) => ({ function: functions[count]?.[0], class: 'dangerous' })}
            columns={{
              ...(functions.length > 1 && { function: { options: functions, isRequired: true } }),
              class: { options: choices(FAILURE_CLASSES) },
              violates: { options: choices(VIOLATIONS) },
              mechanism: {},
              coverage: { example: '90%' },
              'latent-coverage': {},
            }}
          />,
        )}
        {group(
          t('page-maintenance'),
          'maintenance',
          fields({ task: long, interval: {}, hidden: { isFlag: true } }, 'maintenance.'),
        )}
        {humanError}
      </>
    ),
    effect: () =>
      fields({
        effect: long,
        local: long,
        next: long,
        severity: ratingLook(study, 'severity'),
        scenario: { options: namesIn(study, 'plan.scenarios', 'name') },
        loss: { parse: parseNumber },
        review: { isFlag: true },
      }),
    cause: () => (
      <>
        {fields({
          cause: long,
          mechanism: long,
          element: {},
          'prevented-by': long,
          'detected-by': long,
          probability: {},
          undetected: {},
          'no-action': long,
          review: { isFlag: true },
        })}
        <Ties cause={node} />
        {reliability}
        {!isLink && humanError}
      </>
    ),
    action: () =>
      fields({
        action: long,
        kind: { options: choices(ACTION_KINDS) },
        owner: {},
        due: {},
        cost: {},
        taken: long,
        evidence: long,
        completed: {},
      }),
  }[node.kind]();
  return (
    <div key={node.id} className="properties">
      {content}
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
  const tied = tiesOf(cause).length ? tiesOf(cause) : [...outcomes.keys()];
  const toggle = (id: string) =>
    act(study, (batch) =>
      batch.tie(cause, tied.includes(id) ? tied.filter((other) => other !== id) : [...tied, id]),
    );
  return (
    <fieldset>
      <legend>{fieldName('leads-to')}</legend>
      {[...outcomes].map(([id, name]) => (
        <Check
          key={id}
          label={name}
          checked={tied.includes(id)}
          disabled={!study.canEdit || tied.join() === id}
          onChange={() => toggle(id)}
        />
      ))}
      <Field node={cause.id} field="severity-rule" options={choices(SEVERITY_RULES)} />
    </fieldset>
  );
}
