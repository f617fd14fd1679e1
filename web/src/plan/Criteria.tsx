// The part of the plan that says how rows are ranked and which need action.

import type { ReactNode } from 'react';

import { useSession } from '../app/session';
import { Waivers } from '../structure/Properties';
import { Field } from '../study/Field';
import { useStudy } from '../study/live';
import { type Look, parseNumber, ratingLook } from '../study/looks';
import { NUMERIC_MEASURES, PRIORITIES, typedValue } from '../study/method';
import { translated } from '../study/values';
import { Form, Select, offered } from '../ui/Form';
import { Section } from '../ui/parts';
import { t } from '../words';
import { MEASURES, SEVERITY_RULES, choices } from '../words/terms';

export function Criteria(): ReactNode {
  const [study, { reference }] = [useStudy(), useSession()];
  const { method, outline } = study;
  const [measure, limits] = [method['rank-by'], method['needs-action'] ?? {}];
  const limit = (key: string, look: Look = { parse: parseNumber }) => (
    <Field key={key} node="study" field={`method.needs-action.${key}`} {...look} />
  );
  const numeric = NUMERIC_MEASURES.filter((name) => name === measure || `${name}-above` in limits);
  return (
    <>
      <Section
        title={t('page-how-risks-are-ranked')}
        note={`${t('form-method')}: ${translated(method.title) || method.name}`}
      >
        <div className="properties wide">
          <Field node="study" field="method.rank-by" options={choices(MEASURES)} isRequired />
          <Field node="study" field="method.severity-rule" options={choices(SEVERITY_RULES)} isRequired />
          <Field node="study" field="ratings" />
          <Field node="study" field="plan.period" example="8760 h" />
        </div>
      </Section>
      <Section title={t('page-what-needs-action')} note={t('page-a-row-needs-action')}>
        <div className="properties">
          {numeric.map((name) => limit(`${name}-above`))}
          {(measure === 'ap' || 'priority-from' in limits) &&
            limit('priority-from', { options: PRIORITIES.toReversed().map((letter) => [letter, letter]) })}
          {limit('severity-from', {
            ...ratingLook(study, 'severity'),
            parse: (text) => typedValue(method.scales.severity, text) ?? parseNumber(text),
          })}
          {limit('rating-above')}
        </div>
        {numeric.includes(measure) && !(`${measure}-above` in limits) && (
          <p className="problem">{t('page-there-is-no-limit')}</p>
        )}
      </Section>
      {!!outline.root.fields['rules-off'] && (
        <Section title={t('page-checks-that-are-switched-off')}>
          <Waivers node={outline.root} field="rules-off" />
        </Section>
      )}
      {study.canEdit && (
        <Section title={t('page-another-method')} note={t('page-it-replaces-the-scales-the-limits')}>
          <Form
            className="form inline"
            submit={t('page-change-the-method')}
            onSubmit={(entered) =>
              study.change((batch) => batch.set(outline.root, 'method', entered('method')))
            }
          >
            <Select label={t('form-method')} name="method" options={offered(reference.methods)} />
          </Form>
        </Section>
      )}
    </>
  );
}
