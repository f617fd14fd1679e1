// The root of the page. It finds the session, and chooses the screen by the address.

import { Component, type ReactNode, useMemo } from 'react';

import { Account } from '../account/Account';
import { Join, SignIn } from '../account/Entrance';
import { Users } from '../account/Users';
import { type Schema, messageOf, signedOut } from '../api/client';
import { useAnswer } from '../api/useAnswer';
import { Home } from '../home/Home';
import { Import } from '../home/Import';
import { Knowledge } from '../home/Knowledge';
import { OpenActions } from '../home/OpenActions';
import { StudyPage } from '../study/StudyPage';
import { Toast } from '../ui/Toast';
import { Awaited } from '../ui/parts';
import { useSignal } from '../ui/signal';
import { t } from '../words';
import { link, useRoute } from './route';
import { SessionContext } from './session';

export function App(): ReactNode {
  const session = useAnswer('GET /api/session', {}, useSignal(signedOut));
  const [page, secret = ''] = useRoute();
  return (
    <Net>
      {page === 'join' ? (
        <Join secret={secret} onDone={session.reload} />
      ) : (
        <Awaited of={session}>
          {({ user }) => (user ? <SignedIn key={user.id} user={user} /> : <SignIn onDone={session.reload} />)}
        </Awaited>
      )}
      <Toast />
    </Net>
  );
}

function SignedIn({ user }: { user: Schema<'Account'> }): ReactNode {
  const reference = useAnswer('GET /api/reference', {});
  const session = useMemo(
    () => reference.data && { user, reference: reference.data },
    [user, reference.data],
  );
  return (
    <Awaited of={reference}>
      {() => (
        <SessionContext value={session}>
          <Page />
        </SessionContext>
      )}
    </Awaited>
  );
}

function Page(): ReactNode {
  const [page, id = ''] = useRoute();
  switch (page) {
    case 'study':
      return <StudyPage key={id} id={id} />;
    case 'import':
      return <Import key={id} upload={id} />;
    case 'actions':
      return <OpenActions />;
    case 'search':
      return <Knowledge />;
    case 'account':
      return <Account />;
    case 'users':
      return <Users />;
    default:
      return <Home />;
  }
}

/** A fault of the page must not leave it blank. */
class Net extends Component<{ children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <main className="entrance">
        <p role="alert">{t('page-the-page-has-failed')}</p>
        <code>{this.state.fault}</code>
        <a href={link()} onClick={() => setTimeout(() => location.reload())}>
          {t('page-back-to-the-studies')}
        </a>
      </main>
    );
  }
}
