// Opens a study, and puts its tabs and the state of saving around each of its screens.

import './study.css';

import { type CSSProperties, type ReactNode, useEffect, useState } from 'react';

import { Actions } from '../actions/Actions';
import { call, messageOf } from '../api/client';
import { Bar, Shell, Tabs } from '../app/Shell';
import { link, useRoute } from '../app/route';
import { useSession } from '../app/session';
import { History } from '../history/History';
import { SignOff } from '../history/SignOff';
import { Numbers } from '../numbers/Numbers';
import { Plan } from '../plan/Plan';
import { Risk } from '../risk/Risk';
import { Structure } from '../structure/Structure';
import { tell } from '../ui/Toast';
import { t } from '../words';
import { choices } from '../words/terms';
import { Worksheet } from '../worksheet/Worksheet';
import { REDO, UNDO } from '../worksheet/commands';
import { chordOf } from '../worksheet/keys';
import { Sheet, SheetContext } from '../worksheet/sheet';
import { Members } from './Members';
import { Refusals } from './Refusals';
import { Reports } from './Reports';
import { StatusBadge } from './StatusBadge';
import { LiveStudy, StudyContext, useStudy } from './live';
import { hueOf } from './presence';

export function StudyPage({ id }: { id: string }): ReactNode {
  const { user, reference } = useSession();
  const [round, setRound] = useState(0);
  const [opened, setOpened] = useState<{ sheet?: Sheet; problem?: string }>({});
  useEffect(() => {
    const wanted = new AbortController();
    call('GET /api/studies/{study}', { study: id }, undefined, wanted.signal).then(
      (answer) => {
        if (wanted.signal.aborted) return;
        const study = new LiveStudy(answer, user.id);
        wanted.signal.onabort = study.connect(() => setRound((old) => old + 1));
        setOpened({ sheet: new Sheet(study, reference) });
      },
      (error) => wanted.signal.aborted || setOpened({ problem: messageOf(error) }),
    );
    return () => wanted.abort();
  }, [id, round, user.id, reference]);
  if (!opened.sheet) {
    return (
      <Shell title={t('field-study')}>
        {opened.problem ? (
          <p role="alert" className="problem">
            {opened.problem} <button onClick={() => setRound(round + 1)}>{t('page-try-again')}</button>
          </p>
        ) : (
          <p className="muted waiting">{t('page-loading')}</p>
        )}
      </Shell>
    );
  }
  return (
    <StudyContext value={opened.sheet.study} key={opened.sheet.id}>
      <SheetContext value={opened.sheet}>
        <Head />
        <Screen />
        <Refusals />
      </SheetContext>
    </StudyContext>
  );
}

function Screen(): ReactNode {
  const [, , screen, detail = ''] = useRoute();
  switch (screen) {
    case 'plan':
      return <Plan part={detail} />;
    case 'structure':
      return <Structure chosen={detail} />;
    case 'risk':
      return <Risk />;
    case 'numbers':
      return <Numbers part={detail} />;
    case 'actions':
      return <Actions chosen={detail} />;
    case 'history':
      return <History />;
    case 'sign-off':
      return <SignOff />;
    case 'reports':
      return <Reports />;
    case 'members':
      return <Members />;
    default:
      return <Worksheet wanted={detail} />;
  }
}

function Head(): ReactNode {
  const study = useStudy();
  const [, , screen = 'worksheet'] = useRoute();
  const { waiting, delay, refused } = study.queue;
  const people = new Map(study.presence.others.map((visitor) => [visitor.user_id, visitor]));
  const tabs = choices({
    plan: 'field-plan',
    structure: 'page-structure',
    worksheet: 'item-kind-worksheet',
    risk: 'measure-risk',
    numbers: 'page-numbers',
    actions: 'page-actions',
    history: 'page-history',
    'sign-off': 'page-sign-off',
    reports: 'page-reports',
    members: 'page-members',
  });
  useEffect(() => {
    // A text field has an undo of its own, and so has the worksheet, which also shows the place.
    const onKeyDown = (event: KeyboardEvent) => {
      const command = [UNDO, REDO].find(({ keys }) => keys.includes(chordOf(event)));
      if (!command || (event.target as Element).closest('textarea, input:not([type=checkbox]), dialog'))
        return;
      event.preventDefault();
      if (study.turnBack(command === REDO).length)
        tell(
          t(command === REDO ? 'page-your-last-change-is-made-again' : 'page-your-last-change-is-taken-back'),
        );
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [study]);
  const isCutOff = study.isOffline || delay?.status === 0;
  return (
    <>
      <Bar title={study.title}>
        <h1 title={study.title}>
          <a href={link('study', study.id, 'plan')}>{study.title}</a>
        </h1>
        <StatusBadge study={study.listing} />
        <Tabs tabs={tabs} current={screen} base={['study', study.id]} />
        {[...people.values()].slice(0, 5).map((visitor) => (
          <span
            key={visitor.user_id}
            className="face"
            role="img"
            aria-label={visitor.user_name}
            title={visitor.user_name}
            style={{ '--hue': hueOf(visitor) } as CSSProperties}
          >
            {visitor.user_name.split(/\s+/, 2).map((word) => [...word][0])}
          </span>
        ))}
        <span className="saving muted">
          {t(
            !study.canEdit
              ? 'page-read-only'
              : refused.length
                ? 'page-not-saved'
                : waiting
                  ? 'page-saving'
                  : 'page-saved',
          )}
        </span>
      </Bar>
      {(isCutOff || delay) && (
        <div role="alert" className="banner caution">
          {isCutOff ? t('page-no-connection-to-the-server') : delay?.message}{' '}
          {waiting > 0 && <b>{t('page-changes-waiting-count', { count: waiting })}</b>}
        </div>
      )}
    </>
  );
}
