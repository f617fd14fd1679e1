// A finding with the ways to settle it, and the list of all findings.

import { type ReactNode, useState } from 'react';

import { go } from '../app/route';
import type { FieldName } from '../study/fields';
import { walk } from '../study/outline';
import { Dialog } from '../ui/Dialog';
import { Form, Input } from '../ui/Form';
import { Empty, Paged } from '../ui/parts';
import { t } from '../words';
import { hintOf, wordsOf } from './advice';
import { type Mark, columnOf, marksOf } from './marks';
import { useSheet } from './sheet';

/** The field whose removal settles a finding about what an imported sheet stated. */
const STATED: Record<string, FieldName> = {
  'rpn-mismatch': 'stated-rpn',
  'revised-rpn-mismatch': 'stated-rpn',
  'priority-mismatch': 'stated-priority',
  'criticality-mismatch': 'stated-criticality',
  'rating-needs-review': 'review',
};

function Badge({ mark }: { mark: Mark }): ReactNode {
  return mark.finding.level === 'error' ? (
    <span className="badge alarm">{t('level-error')}</span>
  ) : (
    <span className="badge caution">{t('level-warning')}</span>
  );
}

export function FindingNote({ mark }: { mark: Mark }): ReactNode {
  const sheet = useSheet();
  const { node, finding } = mark;
  const [waived, setWaived] = useState<Mark>();
  const field = STATED[finding.rule];
  const isAcceptable = !!field && field in node.fields;
  const accept = () => {
    sheet.change((batch) => batch.set(node, field!, null));
    sheet.editor.focus();
  };
  const waive = ({ node, finding }: Mark, reason: string) => {
    // An action has no waivers of its own, and the study as a whole switches a rule off.
    sheet.study.change((batch) =>
      batch.set(
        node.kind === 'action' ? node.parent! : node,
        `${node.parent ? 'waive' : 'rules-off'}.${finding.rule}`,
        reason,
      ),
    );
    setWaived(undefined);
  };
  return (
    <div className="finding">
      <p>
        <Badge mark={mark} /> {wordsOf(finding)}{' '}
        {!isAcceptable && <span className="muted">{hintOf(finding)}</span>}
      </p>
      {sheet.study.canEdit && (
        <div className="row">
          {isAcceptable && (
            <button onClick={accept}>
              {t(field === 'review' ? 'page-confirm-the-rating' : 'page-take-the-computed-value')}
            </button>
          )}
          <button onClick={() => setWaived(mark)}>{t('page-let-it-stand')}</button>
        </div>
      )}
      {waived && (
        <Dialog title={t('page-let-the-finding-stand')} onClose={() => setWaived(undefined)}>
          <p>{wordsOf(waived.finding)}</p>
          <Form submit={t('page-save')} onSubmit={(entered) => waive(waived, entered('reason'))}>
            <Input label={t('page-reason')} name="reason" pattern=".*\S.*" required />
          </Form>
        </Dialog>
      )}
    </div>
  );
}

export function AllFindings(): ReactNode {
  const sheet = useSheet();
  const { study } = sheet;
  const { root } = study.outline;
  const stamp = `${study.results.version} ${study.outline.shape}`;
  const collect = () =>
    marksOf(study, walk(root)).sort(
      (one, other) => Number(other.finding.level === 'error') - Number(one.finding.level === 'error'),
    );
  const [list, setList] = useState(() => ({ stamp, marks: collect() }));
  if (list.stamp !== stamp) setList({ stamp, marks: collect() });
  if (!list.marks.length) return <Empty>{t('page-the-checks-have-found-nothing')}</Empty>;
  const visit = (mark: Mark) => {
    if (mark.node === root) return go('study', study.id, 'plan');
    sheet.reveal(mark.node, columnOf(sheet.columns, mark)?.id);
    sheet.editor.focus();
  };
  return (
    <Paged all={list.marks} size={50}>
      {(shown) =>
        shown.map((mark, at) => (
          <button key={at} className="entry" onClick={() => visit(mark)}>
            <small>{study.outline.trail(mark.node)}</small>
            <span>
              <Badge mark={mark} /> {wordsOf(mark.finding)}
            </span>
          </button>
        ))
      }
    </Paged>
  );
}
