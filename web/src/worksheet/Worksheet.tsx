// The screen of the worksheet: the toolbar, the table, the panel and the strip below them.

import './worksheet.css';

import { type ReactNode, useEffect, useLayoutEffect } from 'react';

import { CloseAction } from '../actions/CloseAction';
import { call } from '../api/client';
import { link } from '../app/route';
import { showRating } from '../study/method';
import { showScore } from '../study/results';
import { t } from '../words';
import { MEASURES, term } from '../words/terms';
import { ColumnChoice, KeyHelp } from './Dialogs';
import { FindingNote } from './Findings';
import { Grid } from './Grid';
import { Inspector } from './Inspector';
import { Toolbar } from './Toolbar';
import { scoresOf } from './cells';
import { extent } from './lines';
import { columnOf, marksOn } from './marks';
import { useSheet } from './sheet';

/** `wanted` is the id of a node to go to, or `ranked`. */
export function Worksheet({ wanted }: { wanted: string }): ReactNode {
  const sheet = useSheet();
  const { study, asking } = sheet;
  useLayoutEffect(() => {
    if (!wanted) return;
    const node = study.outline.nodes.get(wanted);
    if (node) sheet.reveal(node);
    else if (wanted === 'ranked') sheet.wish({ sort: { column: 'rank', isDescending: false } });
    location.replace(link('study', study.id, 'worksheet'));
  }, [sheet, study, wanted]);
  useComputedCells();
  const close = () => sheet.set({ asking: undefined });
  useEffect(() => {
    if (!asking) sheet.editor.focus();
  }, [sheet, asking]);
  return (
    <main className="worksheet">
      <Toolbar />
      <div className="middle">
        <Grid />
        {sheet.panel && <Inspector />}
      </div>
      <Strip />
      {asking === 'keys' && <KeyHelp onClose={close} />}
      {asking === 'columns' && <ColumnChoice onClose={close} />}
      {typeof asking === 'object' && <CloseAction action={asking.closing} onClose={close} />}
    </main>
  );
}

/** Rates and classes are asked for only while a column shows them. */
function useComputedCells(): void {
  const sheet = useSheet();
  const { study, safetyFunction } = sheet;
  const { version } = study.results;
  const contents = sheet.columns
    .filter(({ id, field, isScore, isNearest }) =>
      field
        ? isNearest || (study.outline.hasLinks && /^(next|end)-effect$/.test(id))
        : !isScore && id !== 'higher-item',
    )
    .map(({ id }) => id)
    .join();
  useEffect(() => {
    if (!contents) return;
    const wanted = new AbortController();
    call(
      'GET /api/studies/{study}/cells',
      { study: study.id, contents, function: safetyFunction },
      undefined,
      wanted.signal,
    ).then(
      (rows) => sheet.set({ computed: { contents: contents.split(','), rows } }),
      // An old figure beside new entries would be a wrong one.
      () => wanted.signal.aborted || sheet.set({ computed: { contents: [], rows: {} } }),
    );
    return () => wanted.abort();
  }, [sheet, study, contents, safetyFunction, version]);
}

/** What there is to say about the cell and the row under the cursor. */
function Strip(): ReactNode {
  const sheet = useSheet();
  const { study, notice, line, column, columns } = sheet;
  const { method, results } = study;
  const [first, last] = extent(
    sheet.lines,
    sheet.cursor.line,
    column.span === 'item' || column.span === 'function' ? 'cause' : column.span,
  );
  const marks = marksOn(study, sheet.lines.slice(first, last + 1));
  const mark =
    marks.find((mark) => columnOf(columns, mark) === column) ??
    marks.find((mark) => !columnOf(columns, mark));
  const scores = scoresOf(sheet, line);
  const ratings = (['severity', 'occurrence', 'detection'] as const).flatMap((axis) =>
    method.scales[axis]
      ? `${axis[0]!.toUpperCase()} ${showRating(method.scales[axis], scores?.ranked[axis]) || '–'}`
      : [],
  );
  return (
    <footer className="strip">
      <div className="grow" aria-live="polite">
        {notice ? (
          <p role={notice.isError ? 'alert' : undefined} className={notice.isError ? 'problem' : undefined}>
            {notice.text}
          </p>
        ) : mark ? (
          <FindingNote mark={mark} />
        ) : (
          scores &&
          ratings.some((rating) => !rating.endsWith('–')) && (
            <p>
              {scores.needs_action != null && (
                <span className={scores.needs_action ? 'badge alarm' : 'badge calm'}>
                  {t(scores.needs_action ? 'page-needs-action' : 'page-acceptable')}
                </span>
              )}{' '}
              {scores.first && `${t('page-after-the-finished-actions')}: `}
              {ratings.join(' · ')} → {term(MEASURES, method['rank-by'])}{' '}
              <b>{showScore(method, scores.ranked) || '–'}</b>{' '}
              {scores.why && <span className="muted">({scores.why})</span>}
            </p>
          )
        )}
      </div>
      <span className="muted nowrap">
        {t('page-rows')}: {results.summary.rows} · {t('page-need-action')}: {results.summary.needs_action}
        {results.summary.unranked > 0 && ` · ${t('page-not-rated')}: ${results.summary.unranked}`}
      </span>
    </footer>
  );
}
