// The badge that says whether a study is a draft, approved or archived.

import type { ReactNode } from 'react';

import type { Schema } from '../api/client';
import { t } from '../words';

export function StatusBadge({ study }: { study: Schema<'Study'> }): ReactNode {
  if (study.is_archived) return <span className="badge caution">{t('Archived')}</span>;
  return study.approved ? (
    <span className="badge calm">{t('Approved')}</span>
  ) : (
    <span className="badge">{t('Draft')}</span>
  );
}
