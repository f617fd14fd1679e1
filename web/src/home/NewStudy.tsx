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
    <Dialog title={t('New study')} onClose={onClose}>
      <Form submit={t('Create')} onSubmit={create}>
        <Input label={t('Title')} name="title" required />
        <Select label={t('Kind of study')} name="kind" options={offered(reference.kinds)} />
        <Select
          label={t('Method')}
          hint={t('It gives the scales and the limits. You can change them under Plan.')}
          name="method"
          options={[['', t('The usual one for the kind')], ...offered(reference.methods)]}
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
    <Dialog title={t('New study')} onClose={onClose}>
      <Awaited of={studies}>
        {(all) =>
          all.length + archived.length === 0 ? (
            <Empty>{t('There is no earlier study yet. Start from a method or from an example.')}</Empty>
          ) : (
            <Form submit={t('Create')} onSubmit={copy}>
              <Input label={t('Title')} name="title" required autoFocus />
              <Select
                label={t('Earlier study')}
                name="study"
                options={[...all, ...archived].map(({ id, title }) => [id, title])}
              />
              <Check
                label={t('Leave people, dates and actions behind, and mark the ratings for review')}
                name="afresh"
                defaultChecked
              />
            </Form>
          )
        }
      </Awaited>
    </Dialog>
  );
}
