// The failure net around one mode: what it brings about on the left, and what causes it on the right.

import { type ReactNode, useState } from 'react';

import { link } from '../app/route';
import { Field, act } from '../study/Field';
import type { Batch } from '../study/batch';
import { isShared } from '../study/fields';
import { useStudy } from '../study/live';
import { causesNeeded, showRating } from '../study/method';
import { type Node, type Outline, around, childrenOf } from '../study/outline';
import { showScore } from '../study/results';
import { Dialog } from '../ui/Dialog';
import { Form, Input } from '../ui/Form';
import { Menu } from '../ui/Menu';
import { Section } from '../ui/parts';
import { t } from '../words';
import type { Choices } from '../words/terms';
import { Picker } from './Picker';

/** A mode with all that it leads to, or with all that lead to it. A link to one of these would make a loop. */
function reach(outline: Outline, mode: Node, isUpward: boolean): Set<Node> {
  const found = new Set([mode]);
  for (const next of found) {
    const near = isUpward
      ? outline.referrers(next).map((row) => row.parent)
      : next.children.map((row) => outline.target(row));
    for (const other of near) if (other?.kind === 'mode') found.add(other);
  }
  return found;
}

/** A row that is still empty becomes the link, and keeps its ratings. */
function addCause(batch: Batch, mode: Node, field: 'cause' | 'ref', value: string): void {
  const blank = childrenOf(mode, 'cause').find(
    ({ fields }) => !Object.keys(fields).some((key) => key === 'ref' || isShared('cause', key)),
  );
  batch.set(blank ?? batch.insert(mode, 'cause'), field, value);
}

type Adding = 'effect' | 'cause' | 'higher' | 'lower' | 'shared effect' | 'shared cause';

export function Net({ mode }: { mode: Node }): ReactNode {
  const study = useStudy();
  const { outline, method, results } = study;
  const [adding, setAdding] = useState<Adding>();
  const [outcomes, causes] = [outline.outcomes(mode), childrenOf(mode, 'cause')];
  const card = (node: Node, other: Node | undefined, figure: string, isAlarm?: boolean | null) => (
    <li key={node.id}>
      <div className={other ? 'box linked' : 'box'}>
        <a href={link('study', study.id, other ? 'structure' : 'worksheet', (other ?? node).id)}>
          {other && <small>{outline.name(around(other, 'item'))}</small>}
          {!other && (node.fields.ref || outline.referrers(node).length) ? (
            <small>{t('page-shared-with-another-mode')}</small>
          ) : undefined}
          {outline.label(other ?? node)}
        </a>
        {figure && <span className={isAlarm ? 'badge alarm' : 'badge'}>{figure}</span>}
        {study.canEdit && (
          <button
            className="quiet"
            aria-label={t(other ? 'page-remove-the-link' : 'page-delete')}
            title={t(other ? 'page-remove-the-link' : 'page-delete')}
            onClick={() => act(study, (batch) => batch.remove(node))}
          >
            ×
          </button>
        )}
      </div>
    </li>
  );
  const outcome = (node: Node) => {
    const severity = showRating(
      method.scales.severity,
      node.kind === 'effect'
        ? (outline.lostTarget(node) ?? outline.original(node)).fields.severity
        : results.scores(node)?.ranked.severity,
    );
    return card(node, node.kind === 'cause' ? node.parent : undefined, severity && `S ${severity}`);
  };
  const cause = (node: Node) => {
    const [target, scores] = [outline.target(node), results.scores(node)];
    return card(
      node,
      target?.kind === 'mode' ? target : undefined,
      showScore(method, scores?.ranked),
      scores?.needs_action,
    );
  };
  const all = causes.length;
  // Until the server has answered, the gate may still name the old number of causes.
  const showGate = (gate: unknown) => {
    const needed = causesNeeded(gate);
    if (typeof needed !== 'number') return needed === 'all' ? 'and' : 'or';
    return needed < all ? `${needed} of ${all}` : 'and';
  };
  const gates: Choices = [
    ['or', t('page-any-one-cause-or')],
    ['and', t('page-all-causes-together-and')],
    ...Array.from({ length: Math.max(0, all - 2) }, (_, at): [string, string] => [
      `${at + 2} of ${all}`,
      t('page-at-least-needed-of-all', { needed: at + 2, all }),
    ]),
  ];
  return (
    <Section title={t('page-failure-net')}>
      <div className="net">
        <h3>{t('page-effects')}</h3>
        <h3>{t('field-mode')}</h3>
        <h3>{t('page-causes')}</h3>
        <ul className="effects">{outcomes.map(outcome)}</ul>
        <div className="focus">
          <div className="box">
            <b>
              <small>{outline.name(around(mode, 'item'))}</small>
              {outline.label(mode)}
            </b>
            {all > 1 && (
              <Field
                node={mode.id}
                field="gate"
                label={t('page-it-takes')}
                options={gates}
                isRequired
                show={showGate}
                parse={(gate) => (gate === 'or' ? null : gate)}
                also={(batch, gate) => gate === null && batch.set(mode, 'common-cause', null)}
              />
            )}
            {all > 1 && !!mode.fields.gate && <Field node={mode.id} field="common-cause" example="5%" />}
          </div>
        </div>
        <ul className="causes">{causes.map(cause)}</ul>
        {study.canEdit && (
          <>
            <Menu label={t('page-add-an-effect')}>
              <button onClick={() => setAdding('effect')}>{t('page-a-new-end-effect')}</button>
              <button onClick={() => setAdding('higher')}>{t('page-a-failure-mode-of-a-higher')}</button>
              <button onClick={() => setAdding('shared effect')}>
                {t('page-an-effect-of-another-mode')}
              </button>
            </Menu>
            <span />
            <Menu label={t('page-add-a-cause')}>
              <button onClick={() => setAdding('cause')}>{t('page-a-new-cause')}</button>
              <button onClick={() => setAdding('lower')}>{t('page-a-failure-mode-of-a-lower')}</button>
              <button onClick={() => setAdding('shared cause')}>{t('page-a-cause-of-another-mode')}</button>
            </Menu>
          </>
        )}
      </div>
      {adding && <Addition mode={mode} adding={adding} onClose={() => setAdding(undefined)} />}
    </Section>
  );
}

function Addition({ mode, adding, onClose }: { mode: Node; adding: Adding; onClose: () => void }): ReactNode {
  const study = useStudy();
  const { outline } = study;
  const title = t(
    ['effect', 'higher', 'shared effect'].includes(adding) ? 'page-add-an-effect' : 'page-add-a-cause',
  );
  const finish = (build: (batch: Batch) => unknown) => {
    act(study, build);
    onClose();
  };
  if (adding === 'effect' || adding === 'cause') {
    return (
      <Dialog title={title} onClose={onClose}>
        <Form
          submit={t('page-add')}
          onSubmit={(entered) =>
            finish((batch) =>
              adding === 'cause'
                ? addCause(batch, mode, 'cause', entered('text'))
                : batch.insert(mode, 'effect', { effect: entered('text') }),
            )
          }
        >
          <Input label={t(adding === 'cause' ? 'field-cause' : 'field-effect')} name="text" required />
        </Form>
      </Dialog>
    );
  }
  const linked = [
    ...mode.children.map((child) => outline.target(child) ?? child),
    ...outline.referrers(mode).map((row) => row.parent),
  ];
  const barred = new Set([...linked, ...reach(outline, mode, adding === 'lower')]);
  const pick = (node: Node) =>
    finish((batch) => {
      if (adding === 'higher') addCause(batch, node, 'ref', mode.id);
      else if (adding === 'shared effect') batch.insert(mode, 'effect', { ref: node.id });
      else addCause(batch, mode, 'ref', node.id);
    });
  return (
    <Picker
      title={title}
      kind={adding === 'shared effect' ? 'effect' : adding === 'shared cause' ? 'cause' : 'mode'}
      admits={(node) => !barred.has(node)}
      onPick={pick}
      onClose={onClose}
    />
  );
}
