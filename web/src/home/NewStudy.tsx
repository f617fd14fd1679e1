// The dialogs that start a study from a method or from an earlier study.

import type { ReactNode } from 'react';

import { type Schema, call } from '../api/client';
import { useAnswer } from '../api/useAnswer';
import { go } from '../app/route';
import { useSession } from '../app/session';
import { Dialog } from '../ui/Dialog';
import { Check, type Entered, Form, Input, Select, offered } from '../ui/Form';
import { Awaited, Empty } from '../ui/parts';
import { t } from '../words';

export function FromMethod({ onClose }: { onClose: () => void }): ReactNode {
  const { reference } = useSession();
  const create = async (entered: Entered) => {
    const given = {
      title: entered('title'),
      kind: entered('kind') as Schema<'StudyKind'>,
      method: entered('method') || null,
    };
    go('study', (await call('POST /api/studies', {}, given)).id);
  };
  return (
    <Dialog title={t('page-new-study')} onClose={onClose}>
      <Form submit={t('page-create')} onSubmit={create}>
        <Input label={t('plan-title')} name="title" required />
        <Select label={t('plan-kind')} name="kind" options={offered(reference.kinds)} />
        <Select
          label={t('form-method')}
          hint={t('page-it-gives-the-scales')}
          name="method"
          options={[['', t('page-the-usual-one-for-the-kind')], ...offered(reference.methods)]}
        />
      </Form>
    </Dialog>
  );
}

export function FromEarlier({ onClose }: { onClose: () => void }): ReactNode {
  const studies = useAnswer('GET /api/studies', {});
  const archived = useAnswer('GET /api/studies', { archived: true }).data ?? [];
  const copy = async (entered: Entered) => {
    const made = await call(
      'POST /api/studies/{study}/copy',
      { study: entered('study') },
      { title: entered('title'), afresh: !!entered('afresh') },
    );
    go('study', made.id);
  };
  return (
    <Dialog title={t('page-new-study')} onClose={onClose}>
      <Awaited of={studies}>
        {(all) =>
          all.length + archived.length === 0 ? (
            <Empty>{t('page-there-is-no-earlier-study-yet')}</Empty>
          ) : (
            <Form submit={t('page-create')} onSubmit={copy}>
              <Input label={t('plan-title')} name="title" required autoFocus />
              <Select
                label={t('page-earlier-study')}
                name="study"
                options={[...all, ...archived].map(({ id, title }) => [id, title])}
              />
              <Check label={t('page-leave-people-dates-and-actions-behind')} name="afresh" defaultChecked />
            </Form>
          )
        }
      </Awaited>
    </Dialog>
  );
}
