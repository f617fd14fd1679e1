// The part of the plan in which the scales and their criteria are edited.

import { type ReactNode, useState } from 'react';

import { Control, act } from '../study/Field';
import { unusedId } from '../study/lists';
import { useStudy } from '../study/live';
import { type Look, parseNumber } from '../study/looks';
import { AXES, type Axis, type Scale, type Step, stepsOf } from '../study/method';
import { type Element, asFields, asList, translated } from '../study/values';
import { type Entered, Form, Input, Select } from '../ui/Form';
import { tell } from '../ui/Toast';
import { Empty, Section, Switch, Table } from '../ui/parts';
import { showNumber, t } from '../words';
import { choices, ownName } from '../words/terms';
import { showBand } from '../worksheet/offers';
import { withScale } from './reshape';

/** A changed criterion must not go on saying the old thing in the other languages. */
export const IN_ONE_LANGUAGE: Look = {
  show: translated,
  parse: (text, old) => (text === translated(old) ? old : text),
};

const BAND_KEYS: Record<string, string> = {
  '≥': 'from',
  '>=': 'from',
  '>': 'above',
  '<': 'below',
  '≤': 'up-to',
  '<=': 'up-to',
};

function bandLook(example: string): Look {
  const parse = (text: string) => {
    const bounds = [...text.matchAll(/(>=|<=|[≥≤<>])\s*([^≥≤<>]+)/g)].map(([, sign, figure]) => [
      BAND_KEYS[sign!]!,
      figure!.trim(),
    ]);
    if (!bounds.length) throw new Error(t('page-give-the-bounds-with-their-signs', { example }));
    return Object.fromEntries(bounds) as object;
  };
  return {
    show: (band) => showBand(asFields(band)),
    parse,
  };
}

/** A step that has no entry yet gets its id from its value, so that two who begin it at once make one. */
function elementOf(step: Step, scale: Scale): Element {
  const { value, uid } = step;
  const id = uid ?? unusedId(`step-${value}`, scale.steps);
  return { id, content: { ...step, uid: id }, isNew: !uid };
}

export function Scales(): ReactNode {
  const study = useStudy();
  const [axis, setAxis] = useState<Axis>('severity');
  const { method } = study;
  const scale = method.scales[axis];
  const field = `method.scales.${axis}.steps` as const;
  const replace = (next: Scale | undefined) =>
    act(study, (batch) => {
      batch.set(study.outline.root, 'method', withScale(method, axis, next));
      tell(t('page-the-limits-have-not-been-changed'));
    });
  const setRange = (entered: Entered) => {
    const [min, max] = [parseNumber(entered('min')), parseNumber(entered('max'))];
    if (min >= max) throw new Error(t('page-the-first-rating'));
    replace({ ...scale, min, max, worst: entered('worst') as Scale['worst'] });
  };
  const looks: Record<string, Look> = {
    words: {
      label: t('page-letter-or-word'),
      show: (words) => asList(words).join(', '),
      parse: (text) => text.split(/\s*,\s*/),
    },
    name: IN_ONE_LANGUAGE,
    criterion: { ...IN_ONE_LANGUAGE, isLong: true },
  };
  const bands = {
    frequency: [t('evidence-frequency'), '≥ 1/400 < 1/80'],
    probability: [t('field-probability'), '≥ 0.01 < 0.1'],
    cpk: ['Cpk', '≥ 1.17 < 1.33'],
  };
  for (const [key, [label, example = '']] of Object.entries(bands))
    if (scale?.steps?.some((step) => key in step)) looks[key] = { label, ...bandLook(example) };
  const titles = Object.entries(looks).map(
    ([key, { label }]) => label ?? ownName('study', `${field}.${key}`),
  );
  return (
    <Section title={t('page-scales')} note={t('page-the-criteria-are-shown-whenever-someone')}>
      <Switch
        options={AXES.map((name) => [name, ownName('study', `method.scales.${name}`)])}
        value={axis}
        onChange={(name) => setAxis(name as Axis)}
      />
      {!scale ? (
        <Empty>{t('page-the-method-has-no-scale')}</Empty>
      ) : (
        <Table className="editable scale" titles={[t('page-rating'), ...titles]}>
          {stepsOf(scale)
            .reverse()
            .map((step) => {
              const { value } = step;
              return (
                <tr key={`${axis} ${value}`}>
                  <th>{showNumber(value)}</th>
                  {Object.entries(looks).map(([key, look], column) => (
                    <td key={key} className={key}>
                      <Control
                        node="study"
                        field={field}
                        path={[elementOf(step, scale), key]}
                        {...look}
                        label={`${titles[column]} ${value}`}
                      />
                    </td>
                  ))}
                </tr>
              );
            })}
        </Table>
      )}
      {study.canEdit && (
        <div className="row">
          <Form
            key={JSON.stringify([axis, scale?.min, scale?.max, scale?.worst])}
            className="form inline grow"
            submit={t(scale ? 'page-change-the-range' : 'page-add-the-scale')}
            onSubmit={setRange}
          >
            <Input label={t('page-from')} name="min" size={4} defaultValue={scale?.min ?? 1} required />
            <Input label={t('page-to')} name="max" size={4} defaultValue={scale?.max ?? 10} required />
            <Select
              label={t('page-the-worst-is')}
              name="worst"
              options={choices({ max: 'page-the-highest', min: 'page-the-lowest' })}
              defaultValue={scale?.worst}
            />
          </Form>
          {scale && axis === 'detection' && (
            <button onClick={() => replace(undefined)}>{t('page-do-without-this-rating')}</button>
          )}
        </div>
      )}
    </Section>
  );
}
