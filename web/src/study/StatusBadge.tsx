// The badge that says whether a study is a draft, approved or archived.

import type { ReactNode } from 'react';

import type { Schema } from '../api/client';
import { t } from '../words';

export function StatusBadge({ study }: { study: Schema<'Study'> }): ReactNode {
  if (study.is_archived) return <span className="badge caution">{t('page-archived')}</span>;
  return study.approved ? (
    <span className="badge calm">{t('page-approved')}</span>
  ) : (
    <span className="badge">{t('page-draft')}</span>
  );
}
