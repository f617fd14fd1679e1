// The bar at the top of every screen.

import { type ReactNode, useEffect } from 'react';

import { call, signedOut } from '../api/client';
import { Select } from '../ui/Form';
import { Menu } from '../ui/Menu';
import { attempt } from '../ui/Toast';
import { keep, recall } from '../ui/storage';
import { LANGUAGES, language, setLanguage, t } from '../words';
import { type Choices, choices } from '../words/terms';
import { link, useRoute } from './route';
import { useSession } from './session';

export function applyTheme(theme = recall<string>('theme') ?? ''): void {
  keep('theme', theme);
  document.documentElement.style.colorScheme = theme;
}

export function LanguageChoice(): ReactNode {
  return (
    <Select
      label={t('page-language')}
      options={Object.entries(LANGUAGES)}
      value={language}
      onChange={(event) => setLanguage(event.target.value)}
    />
  );
}

export function Tabs({ tabs, current, base }: { tabs: Choices; current: string; base: string[] }): ReactNode {
  return (
    <nav className="tabs">
      {tabs.map(([name, label]) => (
        <a key={name} href={link(...base, name)} aria-current={name === current ? 'page' : undefined}>
          {label}
        </a>
      ))}
    </nav>
  );
}

export function Bar({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const { user } = useSession();
  useEffect(() => {
    document.title = `${title} – fmea`;
  }, [title]);
  return (
    <header className="bar">
      <a className="brand" href={link()} title={t('page-back-to-the-studies')}>
        fmea
      </a>
      {children}
      <Menu label={user.name} className="quiet user">
        <a href={link('actions')}>{t('page-my-actions')}</a>
        <a href={link('account')}>{t('page-password-and-tokens')}</a>
        {user.is_admin && <a href={link('users')}>{t('page-accounts')}</a>}
        <LanguageChoice />
        <Select
          label={t('page-appearance')}
          options={choices({ '': 'page-as-the-system', light: 'page-light', dark: 'page-dark' })}
          defaultValue={recall('theme')}
          onChange={(event) => applyTheme(event.target.value)}
        />
        <button onClick={() => attempt(call('DELETE /api/session', {}), () => signedOut.notify())}>
          {t('page-sign-out')}
        </button>
      </Menu>
    </header>
  );
}

/** A screen that belongs to no study. */
export function Shell({
  title,
  className = 'page',
  children,
}: {
  title: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const [page = ''] = useRoute();
  const tabs = choices({
    '': 'page-studies',
    actions: 'page-my-actions',
    search: 'page-knowledge-base',
    ...(useSession().user.is_admin && { users: 'page-accounts' }),
  });
  return (
    <>
      <Bar title={title}>
        <Tabs tabs={tabs} current={page} base={[]} />
      </Bar>
      <main className={className}>
        <h1 className="unseen">{title}</h1>
        {children}
      </main>
    </>
  );
}
