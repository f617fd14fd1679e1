// The screen with the tree of the study, beside the fields and the net of the chosen entry.

import './structure.css';

import type { ReactNode } from 'react';

import { link } from '../app/route';
import { useStudy } from '../study/live';
import { Empty, Section } from '../ui/parts';
import { t } from '../words';
import { KINDS, term } from '../words/terms';
import { Net } from './Net';
import { Properties } from './Properties';
import { Tree } from './Tree';

export function Structure({ chosen }: { chosen: string }): ReactNode {
  const study = useStudy();
  const node = study.outline.nodes.get(chosen) ?? study.rows[0]?.mode ?? study.outline.root.children[0];
  return (
    <main className="structure">
      <Tree chosen={node} />
      <div className="page">
        {!node ? (
          <Empty>{t('page-add-the-first-item-the-product')}</Empty>
        ) : (
          <>
            {node.kind === 'mode' && <Net mode={node} />}
            <Section title={`${term(KINDS, node.kind)}: ${study.outline.label(node)}`}>
              <Properties node={node} />
              <a href={link('study', study.id, 'worksheet', node.id)}>{t('page-show-in-the-worksheet')}</a>
            </Section>
            {node.kind !== 'mode' && <p className="muted">{t('page-choose-a-failure-mode')}</p>}
          </>
        )}
      </div>
    </main>
  );
}
