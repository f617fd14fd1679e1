// The screen of a study's changes and comments.

import type { ReactNode } from 'react';

import { Section } from '../ui/parts';
import { t } from '../words';
import { Changes } from './Changes';
import { Comments } from './Comments';

export function History(): ReactNode {
  return (
    <main className="page history">
      <Section title={t('page-changes')}>
        <Changes />
      </Section>
      <Section title={t('page-comments')}>
        <Comments />
      </Section>
    </main>
  );
}
