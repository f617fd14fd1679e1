// A passing message over the page.

import { type ReactNode } from 'react';

import { messageOf } from '../api/client';
import { t } from '../words';
import { Signal, useSignal } from './signal';

const changed = new Signal();
let shown: { text: string; isError: boolean } | undefined;
let timer = 0;

export function tell(text: string, isError = false): void {
  clearTimeout(timer);
  shown = text ? { text, isError } : undefined;
  timer = window.setTimeout(() => shown && tell(''), isError ? 15_000 : 5000);
  changed.notify();
}

/** For a button that has no form to show its failure in. */
export function attempt(work: Promise<unknown>, then?: () => void): void {
  work.then(then, (error) => tell(messageOf(error), true));
}

export function Toast(): ReactNode {
  useSignal(changed);
  return (
    <div role="status">
      {shown && (
        <div className={shown.isError ? 'toast alarm' : 'toast'}>
          <span>{shown.text}</span>
          <button className="quiet" aria-label={t('page-close')} onClick={() => tell('')}>
            ×
          </button>
        </div>
      )}
    </div>
  );
}
