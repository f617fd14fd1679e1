// The panel beside the worksheet, with a row's comments, history and other fields.

import { type ReactNode, useState } from 'react';

import { useSettled } from '../api/useAnswer';
import { link } from '../app/route';
import { Changes } from '../history/Changes';
import { Comments } from '../history/Comments';
import { Properties } from '../structure/Properties';
import { deepest } from '../study/rows';
import { Empty, Switch } from '../ui/parts';
import { t } from '../words';
import { KINDS, choices, term } from '../words/terms';
import { AllFindings, FindingNote } from './Findings';
import { marksOn } from './marks';
import { useSheet } from './sheet';

export function Inspector(): ReactNode {
  const sheet = useSheet();
  const [part, setPart] = useState('comments');
  const { study, line, node, panel } = sheet;
  const row = deepest(line);
  const settled = useSettled(row?.id, 150);
  return (
    <aside
      className="inspector"
      aria-label={t('page-details')}
      onKeyDown={({ key, defaultPrevented }) =>
        (key === 'F6' || (key === 'Escape' && !defaultPrevented)) && sheet.editor.focus()
      }
    >
      <div className="row">
        <h2 className="grow">
          {panel === 'findings'
            ? t('page-findings')
            : line.number
              ? t('page-row-row', { row: line.number })
              : t('page-details')}
        </h2>
        <button
          className="quiet"
          aria-label={t('page-close')}
          onClick={() => {
            sheet.set({ panel: undefined });
            sheet.editor.focus();
          }}
        >
          ×
        </button>
      </div>
      {panel === 'findings' ? (
        <AllFindings />
      ) : !row || !node ? (
        <Empty>{t('page-put-the-cursor-on-a-row')}</Empty>
      ) : (
        <>
          <p>
            {study.outline.trail(row)}{' '}
            {line.mode && (
              <a href={link('study', study.id, 'structure', line.mode.id)}>{t('page-failure-net')}</a>
            )}
          </p>
          {marksOn(study, [line]).map((mark, at) => (
            <FindingNote key={at} mark={mark} />
          ))}
          <Switch
            options={choices({
              comments: 'page-comments',
              history: 'page-history',
              fields: 'page-all-fields',
            })}
            value={part}
            onChange={setPart}
          />
          {part === 'comments' && <Comments key={row.id} node={row} />}
          {part === 'history' && settled === row.id && <Changes key={row.id} node={row.id} />}
          {part === 'fields' && (
            <>
              <h3>{term(KINDS, node.kind)}</h3>
              <Properties node={node} />
            </>
          )}
        </>
      )}
    </aside>
  );
}
