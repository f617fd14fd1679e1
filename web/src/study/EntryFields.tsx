// A control for each declared field of an entry, so that a new field needs no place of its own in the page.

import { Fragment, type ReactNode } from 'react';

import { Form, Input } from '../ui/Form';
import { t } from '../words';
import { Field, act } from './Field';
import { ListField } from './ListField';
import { type FieldName, type PlacedField, fieldsIn, isEnteredWhole, isShared } from './fields';
import { useStudy } from './live';
import { type Look, axisOf } from './looks';
import { type Node, get } from './outline';

/** From this width on, a text may take several lines. */
const LONG = 18;

interface Props {
  node: Node;
  group?: FieldName;
  /** Those that the screen has elsewhere. */
  except?: FieldName[];
  looks?: Partial<Record<FieldName, Look>>;
  /** What stands in the place of the usual control. */
  controls?: Partial<Record<FieldName, ReactNode>>;
}

export function EntryFields(props: Props): ReactNode {
  const { node, group, except = [], looks = {}, controls = {} } = props;
  const { outline, method } = useStudy();
  const isBorrowed = outline.target(node)?.kind === 'mode' || !!outline.lostTarget(node);
  const isShown = ({ name, field }: PlacedField) => {
    const axis = axisOf(field);
    if (except.includes(name) || field.refersTo || ['uid', 'pairs', 'method'].includes(field.shape))
      return false;
    return !(isBorrowed && isShared(node.kind, name)) && !(axis && !method.scales[axis]);
  };
  const holderOf = (name: FieldName) => (isShared(node.kind, name) ? outline.original(node) : node);
  const usual = (placed: PlacedField) => {
    const { name, field } = placed;
    const holder = holderOf(name);
    if (field.isList && !field.choices) {
      const label = t(field.label);
      return (
        <ListField node={holder.id} field={name} adding={label} fresh={() => (field.fields ? {} : label)} />
      );
    }
    if (!field.fields) {
      const isLong = field.shape === 'text' && field.width >= LONG;
      return <Field node={holder.id} field={name} isLong={isLong} {...looks[name]} />;
    }
    const fields = <EntryFields {...props} group={name} />;
    if (!isEnteredWhole(field)) return fields;
    return (
      <WholeGroup node={holder} {...placed}>
        {fields}
      </WholeGroup>
    );
  };
  const framed = (placed: PlacedField) => {
    const { name, field } = placed;
    const control = controls[name] ?? usual(placed);
    if (!field.fields) return <Fragment key={name}>{control}</Fragment>;
    return (
      <details key={name} open={get(holderOf(name), name) !== null || undefined}>
        <summary>{t(field.label)}</summary>
        <div className="properties">{control}</div>
      </details>
    );
  };
  const shown = fieldsIn(node.kind, group).filter(isShown);
  const groupsLast = shown.toSorted(
    (one, other) => Number(!!one.field.fields) - Number(!!other.field.fields),
  );
  return groupsLast.map(framed);
}

/** Its required fields come together and go together. */
function WholeGroup({
  node,
  name,
  field,
  children,
}: PlacedField & { node: Node; children: ReactNode }): ReactNode {
  const study = useStudy();
  if (!study.canEdit) return children;
  if (get(node, name) !== null) {
    return (
      <>
        {children}
        <div className="row">
          <button onClick={() => act(study, (batch) => batch.set(node, name, null))}>
            {t('page-delete')}
          </button>
        </div>
      </>
    );
  }
  const required = field.fields!.filter(({ isRequired }) => isRequired);
  return (
    <Form
      className="form inline"
      submit={t('page-add')}
      onSubmit={(entered) => {
        const value = Object.fromEntries(required.map(({ key }) => [key, entered(key).trim()]));
        study.change((batch) => batch.set(node, name, value));
      }}
    >
      {required.map(({ key, label }) => (
        <Input key={key} label={t(label)} name={key} required />
      ))}
    </Form>
  );
}
