// The server words its findings for the command line too. Here flags and keys of the file give way to screens.

import type { Finding } from '../study/results';
import { t } from '../words';
import { type Terms, fieldName } from '../words/terms';

const HINTS: Terms = {
  'rating-out-of-range': 'Enter a step of the scale, or change the scale under Plan.',
  'severity-below-worst-effect':
    'GOST and AIAG & VDA take the worst effect for every cause. The rule is set under Plan, Criteria.',
  'severity-lowered':
    'If the action softens the effect itself, give it that kind under Details. If not, restore S.',
  'action-without-evidence': 'Name the report, test or drawing under Details, All fields.',
  'hidden-without-task': 'Enter them under Structure, in the mode’s maintenance.',
  'team-outside-advice': 'See Plan, Team.',
  'plan-incomplete': 'Fill them in under Plan.',
  'missing-figure': 'Enter it under Numbers, Rates and targets, or under Details.',
  'rate-without-source': 'Enter it under Numbers, Rates and targets, or under Details.',
};

export function hintOf({ rule, hint }: Finding): string {
  if (!hint || !/--[a-z]|fmea tree|[“«][a-z][a-z: -]*[”»]/.test(hint)) return hint ?? '';
  const own = HINTS[rule];
  return own ? t(own) : '';
}

export function wordsOf({ rule, message }: Finding): string {
  return rule === 'plan-incomplete'
    ? message.replace(/(?<=[:,] )[a-z]+/g, (key) => fieldName(key).toLowerCase())
    : message;
}
