// The screen of a study's changes and comments.

import type { ReactNode } from 'react';

import { Section } from '../ui/parts';
import { t } from '../words';
import { Changes } from './Changes';
import { Comments } from './Comments';

export function History(): ReactNode {
  return (
    <main className="page history">
      <Section title={t('Changes')}>
        <Changes />
      </Section>
      <Section title={t('Comments')}>
        <Comments />
      </Section>
    </main>
  );
}
