// Signing in, and joining by a one-time link.

import type { ReactNode } from 'react';

import { call } from '../api/client';
import { useAnswer } from '../api/useAnswer';
import { LanguageChoice } from '../app/Shell';
import { link } from '../app/route';
import { type Entered, Form, Input } from '../ui/Form';
import { t } from '../words';

function Entrance({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <main className="entrance">
      <span className="brand">fmea</span>
      <h1>{title}</h1>
      {children}
      <LanguageChoice />
    </main>
  );
}

export function SignIn({ onDone }: { onDone: () => void }): ReactNode {
  const signIn = (entered: Entered) =>
    call('POST /api/session', {}, { login: entered('login'), password: entered('password') }).then(onDone);
  return (
    <Entrance title={t('page-sign-in')}>
      <Form submit={t('page-enter')} onSubmit={signIn}>
        <Input label={t('page-login')} name="login" autoComplete="username" required autoFocus />
        <Input
          label={t('page-password')}
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
      </Form>
      <p className="muted">{t('page-no-account-or-no-password')}</p>
    </Entrance>
  );
}

export function NewPassword(): ReactNode {
  return (
    <Input
      label={t('page-new-password')}
      hint={t('page-10-characters-or-more')}
      name="password"
      type="password"
      autoComplete="new-password"
      required
    />
  );
}

export function Join({ secret, onDone }: { secret: string; onDone: () => void }): ReactNode {
  const { data, problem } = useAnswer('POST /api/links/inspect', {}, 0, { secret });
  if (!data) {
    return (
      problem && (
        <Entrance title={t('page-this-link-does-not-work')}>
          <p role="alert">{problem}</p>
          <a href={link()}>{t('page-sign-in')}</a>
        </Entrance>
      )
    );
  }
  const accept = async (entered: Entered) => {
    await call(
      'POST /api/links/accept',
      {},
      { secret, name: entered('name'), login: entered('login'), password: entered('password') },
    );
    onDone();
    location.replace(link());
  };
  const isReset = data.kind === 'reset';
  return (
    <Entrance
      title={t(
        isReset
          ? 'page-set-a-new-password'
          : data.kind === 'setup'
            ? 'page-create-the-administrator'
            : 'page-create-your-account',
      )}
    >
      <Form submit={t(isReset ? 'page-save' : 'page-create')} onSubmit={accept}>
        {!isReset && (
          <Input
            label={t('page-full-name')}
            hint={t('page-as-it-is-to-stand')}
            name="name"
            defaultValue={data.name}
            autoComplete="name"
            required
            autoFocus
          />
        )}
        <Input
          label={t('page-login')}
          name="login"
          defaultValue={data.login ?? ''}
          readOnly={isReset}
          autoComplete="username"
          required
        />
        <NewPassword />
      </Form>
    </Entrance>
  );
}
