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
    <Entrance title={t('Sign in')}>
      <Form submit={t('Enter')} onSubmit={signIn}>
        <Input label={t('Login')} name="login" autoComplete="username" required autoFocus />
        <Input
          label={t('Password')}
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
      </Form>
      <p className="muted">
        {t(
          'No account, or no password? Ask your administrator for a link. On a new server, open the link that it printed.',
        )}
      </p>
    </Entrance>
  );
}

export function NewPassword(): ReactNode {
  return (
    <Input
      label={t('New password')}
      hint={t('10 characters or more')}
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
        <Entrance title={t('This link does not work')}>
          <p role="alert">{problem}</p>
          <a href={link()}>{t('Sign in')}</a>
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
          ? 'Set a new password'
          : data.kind === 'setup'
            ? 'Create the administrator'
            : 'Create your account',
      )}
    >
      <Form submit={t(isReset ? 'Save' : 'Create')} onSubmit={accept}>
        {!isReset && (
          <Input
            label={t('Full name')}
            hint={t('As it is to stand in the history and under documents')}
            name="name"
            defaultValue={data.name}
            autoComplete="name"
            required
            autoFocus
          />
        )}
        <Input
          label={t('Login')}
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
