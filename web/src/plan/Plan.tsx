// The screen of the plan, with its parts for the scope, the team and the scenarios.

import './plan.css';

import type { ReactNode } from 'react';

import { Tabs } from '../app/Shell';
import { EntryFields } from '../study/EntryFields';
import { Field } from '../study/Field';
import { ListField } from '../study/ListField';
import type { Batch } from '../study/batch';
import type { PlanFields } from '../study/declared';
import { type FieldName, innermostFields } from '../study/fields';
import { useStudy } from '../study/live';
import type { Look } from '../study/looks';
import { get } from '../study/outline';
import { asFields } from '../study/values';
import { Section } from '../ui/parts';
import { t } from '../words';
import { choices } from '../words/terms';
import { FindingNote } from '../worksheet/Findings';
import { marksOf } from '../worksheet/marks';
import { Criteria } from './Criteria';
import { MatrixEditor } from './MatrixEditor';
import { Scales } from './Scales';

const PARTS: Record<string, () => ReactNode> = {
  scope: Scope,
  team: Team,
  scenarios: Scenarios,
  criteria: Criteria,
  scales: Scales,
  matrix: MatrixEditor,
};

export function Plan({ part }: { part: string }): ReactNode {
  const study = useStudy();
  const Part = PARTS[part] ?? Scope;
  const marks = marksOf(study, [study.outline.root]);
  return (
    <main className="page narrow">
      <Tabs
        tabs={choices({
          scope: 'plan-scope',
          team: 'plan-team',
          scenarios: 'plan-scenarios',
          criteria: 'page-criteria',
          scales: 'page-scales',
          matrix: 'method-matrix',
        })}
        current={part || 'scope'}
        base={['study', study.id, 'plan']}
      />
      <Part />
      {marks.length > 0 && (
        <Section title={t('page-findings-on-the-study')}>
          {marks.map((mark, at) => (
            <FindingNote key={at} mark={mark} />
          ))}
        </Section>
      )}
    </main>
  );
}

type PlanKey = keyof PlanFields;

const SUBJECT: PlanKey[] = ['kind', 'object', 'product'];
const EXTENT: PlanKey[] = ['purpose', 'scope', 'boundaries', 'exclusions', 'limitations'];
const PEOPLE: PlanKey[] = ['leader', 'responsible', 'author', 'approver'];
const LISTS: PlanKey[] = ['assumptions', 'sources', 'team', 'scenarios'];
/** The criteria and the screen Numbers have these. */
const TIMES: PlanKey[] = ['period', 'lifetime'];

/** Any other field of the plan or the study stands with those for the head of the forms. */
const PLACED: FieldName[] = [
  ...[SUBJECT, EXTENT, PEOPLE, LISTS, TIMES].flat().map((key) => `plan.${key}` as const),
  ...(['fmea', 'title', 'plan', 'ratings', 'columns', 'safety-functions', 'budgets'] as const),
];

function fields(keys: PlanKey[], look?: Look): ReactNode {
  return keys.map((key) => <Field key={key} node="study" field={`plan.${key}`} {...look} />);
}

function Scope(): ReactNode {
  const { root } = useStudy().outline;
  const long = { isLong: true };
  const dates = innermostFields('study', 'plan').filter(({ field }) => /^(date|start|end)$/.test(field.key));
  const looks = Object.fromEntries(dates.map(({ name }) => [name, { placeholder: t('page-yyyy-mm-dd') }]));
  const notes = (
    <ListField
      node="study"
      field="plan.notes"
      columns={{ '': long }}
      adding={t('page-note')}
      fresh={() => t('page-note')}
    />
  );
  return (
    <>
      <Section title={t('page-what-is-analysed')}>
        <div className="properties wide">
          <Field node="study" field="title" />
          {fields(SUBJECT)}
        </div>
        <div className="properties wide">{fields(EXTENT, long)}</div>
        <ListField
          node="study"
          field="plan.assumptions"
          columns={{ '': long }}
          adding={t('page-assumption')}
          fresh={() => t('page-assumption')}
        />
        <ListField
          node="study"
          field="plan.sources"
          columns={{ name: { label: t('page-source') } }}
          adding={t('page-source')}
          fresh={() => ({ name: t('page-source') })}
        />
      </Section>
      <Section title={t('page-for-the-head-of-the-forms')}>
        <div className="properties">
          <EntryFields node={root} except={PLACED} />
          <EntryFields
            node={root}
            group="plan"
            except={PLACED}
            looks={looks}
            controls={{ 'plan.notes': notes }}
          />
          {Object.keys(asFields(get(root, 'plan.fields'))).map((key) => (
            <Field key={key} node="study" field={`plan.fields.${key}`} />
          ))}
        </div>
      </Section>
    </>
  );
}

function Team(): ReactNode {
  return (
    <Section title={t('plan-team')} note={t('page-these-names-are-printed')}>
      <div className="properties">{fields(PEOPLE)}</div>
      <ListField
        node="study"
        field="plan.team"
        columns={{ name: { label: t('page-full-name') } }}
        adding={t('page-team-member')}
        fresh={() => ({})}
      />
    </Section>
  );
}

function Scenarios(): ReactNode {
  // Effects name their scenario, so they follow its new name.
  const also = (batch: Batch, name: unknown, old: unknown) => {
    for (const node of batch.outline.nodes.values())
      if (old && node.fields.scenario === old) batch.set(node, 'scenario', name);
  };
  return (
    <Section title={t('plan-scenarios')} note={t('page-the-phases-or-conditions-of-use')}>
      <ListField
        node="study"
        field="plan.scenarios"
        columns={{ name: { also }, description: { isLong: true } }}
        adding={t('column-scenario')}
        fresh={(count) => ({ name: `${t('column-scenario')} ${count + 1}` })}
      />
    </Section>
  );
}
