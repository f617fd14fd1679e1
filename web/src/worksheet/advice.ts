// The server words its findings for the command line too. Here flags and keys of the file give way to screens.

import type { Finding } from '../study/results';
import { t } from '../words';
import { type Terms, ownName } from '../words/terms';

const HINTS: Terms = {
  'rating-out-of-range': 'page-enter-a-step-of-the-scale',
  'severity-below-worst-effect': 'page-gost-and-aiag-vda-take',
  'severity-lowered': 'page-if-the-action-softens-the-effect',
  'action-without-evidence': 'page-name-the-report-test-or-drawing',
  'hidden-without-task': 'page-enter-them-under-structure',
  'team-outside-advice': 'page-see-plan-team',
  'plan-incomplete': 'page-fill-them-in-under-plan',
  'missing-figure': 'page-enter-it-under-numbers-rates',
  'rate-without-source': 'page-enter-it-under-numbers-rates',
};

export function hintOf({ rule, hint }: Finding): string {
  if (!hint || !/--[a-z]|fmea tree|[“«][a-z][a-z: -]*[”»]/.test(hint)) return hint ?? '';
  const own = HINTS[rule];
  return own ? t(own) : '';
}

export function wordsOf({ rule, message }: Finding): string {
  return rule === 'plan-incomplete'
    ? message.replace(/(?<=[:,] )[a-z]+/g, (key) =>
        ownName('study', key === 'title' ? key : `plan.${key}`).toLowerCase(),
      )
    : message;
}
