// The screen of a study's actions, grouped by status, owner or due date.

import { type ReactNode, useEffect, useRef, useState } from 'react';

import { link } from '../app/route';
import { Control, act } from '../study/Field';
import { isListed, mayBeOpen, stateOf, statusOf } from '../study/actions';
import { type LiveStudy, useStudy } from '../study/live';
import { type Node, get } from '../study/outline';
import { afterAction, showScore } from '../study/results';
import { asFields, asList, asText } from '../study/values';
import { Options } from '../ui/Form';
import { Empty, Paged, Switch, Table, classes } from '../ui/parts';
import { collator, t } from '../words';
import { STATUSES, choices, term } from '../words/terms';
import { useSheet } from '../worksheet/sheet';
import { CloseAction } from './CloseAction';

/** What the groups are sorted by, and the title of one. */
type Group = [key: string, title: string];

const GROUPINGS: Record<string, (action: Node, study: LiveStudy) => Group> = {
  status: (action) => [
    String(Object.keys(STATUSES).indexOf(statusOf(action))),
    term(STATUSES, statusOf(action)),
  ],
  owner: ({ fields }) =>
    fields.owner ? [`0 ${asText(fields.owner)}`, asText(fields.owner)] : ['1', t('page-no-owner')],
  due: (action, study) => {
    const state = stateOf(study, action);
    if (!state) return ['4', t('page-waiting-for-the-server')];
    if (!state.is_open) return ['3', t('page-closed')];
    if (state.is_overdue) return ['0', t('status-overdue')];
    const month = state.date?.slice(0, 7);
    return month ? [`1 ${month}`, month] : ['2', t('page-no-due-date')];
  },
};

export function Actions({ chosen }: { chosen: string }): ReactNode {
  const sheet = useSheet();
  const { study } = sheet;
  const [grouping, setGrouping] = useState('status');
  const [filter, setFilter] = useState({ status: '', owner: '' });
  const [closing, setClosing] = useState<Node>();
  const all = study.rows
    .flatMap(({ cause }) => cause?.children ?? [])
    .filter((action) => isListed(study, action));
  const owners = [...new Set(all.map(({ fields }) => asText(fields.owner)))]
    .filter(Boolean)
    .sort(collator.compare);
  const team = asList(get(study.outline.root, 'plan.team')).map((member) => asText(asFields(member).name));
  const listed = all
    .filter(
      (action) =>
        [statusOf(action), ''].includes(filter.status) &&
        [asText(action.fields.owner), ''].includes(filter.owner),
    )
    .map((action) => ({
      action,
      group: GROUPINGS[grouping]!(action, study),
      // Those without a date come last.
      due: stateOf(study, action)?.date ?? '9999',
    }))
    .sort(
      (one, other) => collator.compare(one.group[0], other.group[0]) || collator.compare(one.due, other.due),
    );
  const unanswered = study.ranked.filter((row) =>
    study.results.findings(row).some(({ rule }) => rule === 'high-risk-without-action'),
  );
  return (
    <main className="page">
      <section className="card">
        <div className="row">
          <h2>{t('page-actions')}</h2>
          <Switch
            options={choices({ status: 'page-by-status', owner: 'page-by-owner', due: 'page-by-due-date' })}
            value={grouping}
            onChange={setGrouping}
          />
          <select
            aria-label={t('page-which-status')}
            value={filter.status}
            onChange={({ target }) => setFilter({ ...filter, status: target.value })}
          >
            <Options of={choices({ '': 'page-any-status', ...STATUSES })} />
          </select>
          <select
            aria-label={t('page-which-owner')}
            value={filter.owner}
            onChange={({ target }) => setFilter({ ...filter, owner: target.value })}
          >
            <Options
              of={[['', t('page-any-owner')], ...owners.map((name): [string, string] => [name, name])]}
            />
          </select>
          <span className="grow" />
          {unanswered.length > 0 && (
            <button onClick={() => sheet.showOnly(t('page-without-an-action'), unanswered)}>
              {t('page-rows-that-need-an-action')} <span className="badge alarm">{unanswered.length}</span>
            </button>
          )}
        </div>
        {!listed.length ? (
          <Empty>{t(all.length ? 'page-nothing-is-found' : 'page-no-actions-yet')}</Empty>
        ) : (
          <Paged all={listed} size={Math.max(50, listed.findIndex(({ action }) => action.id === chosen) + 1)}>
            {(shown) => (
              <Table
                className="editable actions"
                titles={[
                  t('field-action'),
                  t('page-failure'),
                  t('field-owner'),
                  t('field-due'),
                  t('field-status'),
                  t('page-score'),
                  '',
                ]}
              >
                {shown.flatMap(({ action, group }, at) => [
                  group[0] !== shown[at - 1]?.group[0] && (
                    <tr key={`group ${group[0]}`} className="group">
                      <th colSpan={7}>{group[1]}</th>
                    </tr>
                  ),
                  <Entry
                    key={action.id}
                    action={action}
                    isChosen={action.id === chosen}
                    onClose={() => setClosing(action)}
                  />,
                ])}
              </Table>
            )}
          </Paged>
        )}
        <datalist id="owners">
          {[...new Set([...team, ...owners])].map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      </section>
      {closing && <CloseAction action={closing} onClose={() => setClosing(undefined)} />}
    </main>
  );
}

function Entry({
  action,
  isChosen,
  onClose,
}: {
  action: Node;
  isChosen: boolean;
  onClose: () => void;
}): ReactNode {
  const study = useStudy();
  const row = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (isChosen) row.current!.scrollIntoView({ block: 'center' });
  }, [isChosen]);
  const scores = study.results.scores(action.parent);
  const after = afterAction(scores, action);
  const setStatus = (status: string) =>
    status === 'done' ? onClose() : act(study, (batch) => batch.set(action, 'status', status));
  const { evidence, completed } = action.fields;
  return (
    <tr ref={row} className={classes(isChosen && 'chosen')}>
      <td>
        <Control node={action.id} field="action" isLong />
        {!!(evidence || completed) && (
          <small>{[completed, evidence].map(asText).filter(Boolean).join(' · ')}</small>
        )}
      </td>
      <td>
        <a href={link('study', study.id, 'worksheet', action.id)}>{study.outline.trail(action.parent)}</a>
      </td>
      <td>
        <Control node={action.id} field="owner" list="owners" />
      </td>
      <td>
        <Control node={action.id} field="due" placeholder={t('page-yyyy-mm-dd')} />
        {stateOf(study, action)?.is_overdue && <span className="badge alarm">{t('status-overdue')}</span>}
      </td>
      <td>
        <select
          aria-label={t('field-status')}
          value={statusOf(action)}
          disabled={!study.canEdit}
          onChange={({ target }) => setStatus(target.value)}
        >
          <Options of={choices(STATUSES)} />
        </select>
      </td>
      <td className="nowrap">
        {showScore(study.method, scores?.first ?? scores?.ranked)}
        {after && (
          <>
            {' '}
            →{' '}
            <span className={after.needs_action ? 'badge alarm' : 'badge calm'}>
              {showScore(study.method, after.ratings)}
            </span>
            {!after.achieved && <small>{t('forecast')}</small>}
          </>
        )}
      </td>
      <td className="buttons">
        {study.canEdit && mayBeOpen(study, action) && (
          <button onClick={onClose}>{t('page-close-dialog')}</button>
        )}
      </td>
    </tr>
  );
}
