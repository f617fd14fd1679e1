// The dialog that marks an action as done, with its evidence and its new ratings.

import type { ReactNode } from 'react';

import type { FieldName } from '../study/fields';
import { useStudy } from '../study/live';
import { AXES, labelOf, parseRating, showRating, stepsOf } from '../study/method';
import type { Node } from '../study/outline';
import { asText, translated } from '../study/values';
import { Dialog } from '../ui/Dialog';
import { Check, type Entered, Form, Input, Select } from '../ui/Form';
import { t } from '../words';
import { today } from '../words/dates';
import { type Choices, ownName } from '../words/terms';

export function CloseAction({ action, onClose }: { action: Node; onClose: () => void }): ReactNode {
  const study = useStudy();
  const { outline, method } = study;
  const scores = study.results.scores(action.parent);
  const before = scores?.after?.findLast(({ achieved }) => achieved)?.ratings ?? scores?.ranked;
  const axes = AXES.filter((axis) => method.scales[axis]);
  const close = (entered: Entered) => {
    if (!axes.some((axis) => entered(axis))) throw new Error(t('page-give-at-least-one-rating'));
    study.change((batch) => {
      const put = (field: FieldName, value: unknown) => batch.put({ node: action.id, field }, value);
      for (const field of ['evidence', 'taken', 'completed'] as const)
        put(field, entered(field).trim() || null);
      for (const axis of axes)
        put(axis, entered(axis) ? parseRating(method.scales[axis], entered(axis)) : null);
      put('status', 'done');
      if (entered('current')) batch.set(outline.root, 'ratings', null);
    });
    onClose();
  };
  return (
    <Dialog title={t('page-close-the-action')} onClose={onClose}>
      <p>
        <b>{outline.label(action)}</b>
        <small>{outline.trail(action.parent)}</small>
      </p>
      <Form submit={t('page-mark-as-done')} onSubmit={close}>
        <Input
          label={t('field-evidence')}
          hint={t('page-the-report-or-record-that-shows')}
          name="evidence"
          defaultValue={asText(action.fields.evidence)}
          pattern=".*\S.*"
          required
        />
        <div className="form inline">
          <Input
            label={t('page-what-was-done-if-it-differs')}
            name="taken"
            size={34}
            defaultValue={asText(action.fields.taken)}
          />
          <Input label={t('field-completed')} name="completed" type="date" defaultValue={today()} required />
        </div>
        {axes.map((axis) => {
          const scale = method.scales[axis]!;
          const common = {
            label: `${ownName('study', `method.scales.${axis}`)} (${t('page-new')})`,
            name: axis,
            defaultValue: showRating(scale, action.fields[axis]),
          };
          const kept = t('page-stays-rating', { rating: showRating(scale, before?.[axis]) || '–' });
          const steps: Choices = stepsOf(scale)
            .reverse()
            .map((step) => [
              labelOf(step),
              [labelOf(step), translated(step.criterion)].filter(Boolean).join(' – '),
            ]);
          return scale.continuous ? (
            <Input key={axis} {...common} placeholder={kept} />
          ) : (
            <Select key={axis} {...common} options={[['', kept], ...steps]} />
          );
        })}
        {outline.root.fields.ratings === 'first' && (
          <Check label={t('page-from-now-on-rank-the-whole')} name="current" defaultChecked />
        )}
      </Form>
    </Dialog>
  );
}
