// The screen of the plan, with its parts for the scope, the team and the scenarios.

import './plan.css';

import type { ReactNode } from 'react';

import { Tabs } from '../app/Shell';
import { useSession } from '../app/session';
import { Field, type Look, act } from '../study/Field';
import { ListField } from '../study/ListField';
import type { Batch } from '../study/batch';
import { useStudy } from '../study/live';
import { get } from '../study/outline';
import { asFields, asList } from '../study/values';
import { Check, offered } from '../ui/Form';
import { Menu } from '../ui/Menu';
import { Section } from '../ui/parts';
import { t } from '../words';
import { SKILLS, choices, term } from '../words/terms';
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
          scenarios: 'page-scenarios',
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

function fields(looks: Record<string, Look>): ReactNode {
  return Object.entries(looks).map(([key, look]) => (
    <Field key={key} node="study" field={`plan.${key}`} {...look} />
  ));
}

function Scope(): ReactNode {
  const [study, { reference }] = [useStudy(), useSession()];
  const [long, date] = [{ isLong: true }, { placeholder: t('page-yyyy-mm-dd') }];
  return (
    <>
      <Section title={t('page-what-is-analysed')}>
        <div className="properties wide">
          <Field node="study" field="title" />
          {fields({ kind: { options: offered(reference.kinds) }, object: {}, product: {} })}
        </div>
        <div className="properties wide">
          {fields({ purpose: long, scope: long, boundaries: long, exclusions: long, limitations: long })}
        </div>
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
          columns={{ name: { label: t('page-source') }, revision: {} }}
          adding={t('page-source')}
          fresh={() => ({ name: t('page-source') })}
        />
      </Section>
      <Section title={t('page-for-the-head-of-the-forms')}>
        <div className="properties">
          {fields({
            number: {},
            revision: {},
            date,
            maker: {},
            department: {},
            'planned.start': date,
            'planned.end': date,
            'actual.start': date,
            'actual.end': date,
            currency: {},
          })}
          {fields(
            Object.fromEntries(
              Object.keys(asFields(get(study.outline.root, 'plan.fields'))).map((key) => [
                `fields.${key}`,
                {},
              ]),
            ),
          )}
        </div>
      </Section>
    </>
  );
}

function Team(): ReactNode {
  const study = useStudy();
  const skills = (index: number) => {
    const slot = { node: 'study', field: 'plan.team', path: [index, 'skills'] };
    const held = asList(asFields(asList(get(study.outline.root, 'plan.team'))[index]).skills) as string[];
    const toggle = (skill: string) =>
      act(study, (batch) =>
        batch.put(slot, held.includes(skill) ? held.filter((other) => other !== skill) : [...held, skill]),
      );
    return (
      <Menu
        label={held.map((skill) => term(SKILLS, skill)).join(', ') || t('page-choose')}
        className="quiet wrapping"
      >
        {choices(SKILLS).map(([skill, label]) => (
          <Check
            key={skill}
            label={label}
            checked={held.includes(skill)}
            disabled={!study.canEdit}
            onChange={() => toggle(skill)}
          />
        ))}
      </Menu>
    );
  };
  return (
    <Section title={t('plan-team')} note={t('page-these-names-are-printed')}>
      <div className="properties">{fields({ leader: {}, responsible: {}, author: {}, approver: {} })}</div>
      <ListField
        node="study"
        field="plan.team"
        columns={{ name: { label: t('page-full-name') }, role: {} }}
        extra={{ title: t('column-skills'), show: skills }}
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
    <Section title={t('page-scenarios')} note={t('page-the-phases-or-conditions-of-use')}>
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
