// The screen for one's own account: the password and the tokens.

import { type ReactNode, useState } from 'react';

import { call } from '../api/client';
import { useAnswer } from '../api/useAnswer';
import { Shell } from '../app/Shell';
import { type Entered, Form, Input } from '../ui/Form';
import { tell } from '../ui/Toast';
import { Section } from '../ui/parts';
import { t } from '../words';
import { NewPassword } from './Entrance';
import { Secrets, ShownOnce } from './Secrets';

export function Account(): ReactNode {
  const tokens = useAnswer('GET /api/tokens', {});
  const [secret, setSecret] = useState('');
  const changePassword = async (entered: Entered) => {
    await call('PUT /api/account/password', {}, { old: entered('old'), new: entered('password') });
    tell(t('page-the-password-is-changed-and-your'));
  };
  const createToken = async (entered: Entered) => {
    setSecret(
      (await call('POST /api/tokens', {}, { name: entered('name'), days: Number(entered('days')) })).secret,
    );
    tokens.reload();
  };
  return (
    <Shell title={t('page-password-and-tokens')} className="page narrow">
      <Section title={t('page-password')}>
        <Form className="form inline" submit={t('page-change-the-password')} onSubmit={changePassword}>
          <Input
            label={t('page-present-password')}
            name="old"
            type="password"
            autoComplete="current-password"
            required
          />
          <NewPassword />
        </Form>
      </Section>
      <Section title={t('page-api-tokens')} note={t('page-with-a-token-a-program-can')}>
        <Secrets of={tokens} revoke={(token) => call('DELETE /api/tokens/{token}', { token })} />
        <Form className="form inline" submit={t('page-make-a-token')} onSubmit={createToken}>
          <Input label={t('page-what-it-is-for')} name="name" required />
          <Input
            label={t('page-days-of-validity')}
            name="days"
            type="number"
            min={1}
            max={3650}
            defaultValue={365}
            required
          />
        </Form>
      </Section>
      {secret && <ShownOnce title={t('page-your-token')} secret={secret} onClose={() => setSecret('')} />}
    </Shell>
  );
}
