// What an editor offers: the steps of a scale, the values of a list, or texts that were written before.

import { call } from '../api/client';
import { labelOf, stepsOf } from '../study/method';
import { get } from '../study/outline';
import { asFields, asList, asText, translated } from '../study/values';
import { fold, t } from '../words';
import type { Column } from './columns';
import type { Line } from './lines';
import type { Sheet } from './sheet';
import { optionsOf } from './write';

export interface Offer {
  text: string;
  /** The criterion, or where the text is from. */
  note?: string;
  /** The frequencies and the Cpk values that give this rating. */
  bands?: string[];
}

const MOST = 8;

export function showBand(band: object | undefined): string {
  const signs = { from: '≥', above: '>', below: '<', 'up-to': '≤' };
  return Object.entries(signs)
    .flatMap(([key, sign]) => (band && key in band ? `${sign}\u00a0${asText(asFields(band)[key])}` : []))
    .join(' ');
}

/** For a column that takes nothing else. */
export function fixedOffers(sheet: Sheet, column: Column): Offer[] | undefined {
  if (!column.axis) return optionsOf(sheet, column)?.map(([, text]) => ({ text }));
  return stepsOf(sheet.study.method.scales[column.axis])
    .reverse()
    .map((step) => ({
      text: labelOf(step),
      note: [step.words && translated(step.name), translated(step.criterion)].filter(Boolean).join(': '),
      bands: [
        showBand(step.frequency ?? step.probability),
        step.cpk ? `Cpk ${showBand(step.cpk)}` : '',
      ].filter(Boolean),
    }));
}

/** From this study and the library. Before anything is typed, the library's for the item or the mode. */
export function nearOffers(
  { study, reference }: Sheet,
  line: Line,
  { level, field, topic, id }: Column,
  typed: string,
): Offer[] {
  const words = fold(typed).split(/\s+/).filter(Boolean);
  const found = new Map<string, Offer>();
  const consider = (text: string, note: string, most: number) => {
    const folded = fold(text);
    if (
      found.size < most &&
      text &&
      text !== typed.trim() &&
      !found.has(folded) &&
      words.every((word) => folded.includes(word))
    )
      found.set(folded, { text, note });
  };
  if (id === 'owner')
    for (const member of asList(get(study.outline.root, 'plan.team')))
      consider(asText(asFields(member).name), t('plan-team'), MOST);
  if (field && typed.trim().length > 1 && (topic || id === 'owner' || field === 'action')) {
    const note = t('page-this-study');
    for (const node of study.outline.nodes.values()) {
      if (found.size >= MOST / 2) break;
      if (node.kind === level && node !== line[level]) consider(asText(get(node, field)), note, MOST);
    }
  }
  const [item, mode] = [line.item, line.mode].map((node) => fold(study.outline.name(node)));
  for (const typical of reference.library) {
    const isNear =
      topic === 'mode' ? !!item && item.includes(fold(typical.item)) : mode === fold(typical.mode);
    const texts = topic === 'mode' ? [typical.mode] : topic === 'cause' ? typical.causes : [];
    if (isNear || typed.trim().length > 1)
      for (const text of texts) consider(text, `${t('page-library')}: ${typical.item}`, MOST - 2);
  }
  return [...found.values()];
}

export async function earlierOffers({ study }: Sheet, { topic }: Column, typed: string): Promise<Offer[]> {
  if (!topic || typed.trim().length < 3 || typed.length > 200) return [];
  // Suggestions are a help that typing must not depend on.
  const found = await call('GET /api/search', { q: typed, topic, except: study.id, limit: MOST }).catch(
    () => [],
  );
  return found.map(({ text, title }) => ({ text, note: title }));
}

export function merged(near: Offer[], earlier: Offer[], typed: string): Offer[] {
  const all = [...near, ...earlier];
  return all
    .filter(
      ({ text }, at) =>
        text !== typed.trim() && all.findIndex((other) => fold(other.text) === fold(text)) === at,
    )
    .slice(0, MOST);
}

/** A frequency such as 1/400, a probability or a Cpk, typed in place of an occurrence. */
export function figureIn(
  text: string,
): { of: 'frequency' | 'probability' | 'cpk'; value: string } | undefined {
  const cpk = /^(?:cpk|срк|сзл)\s*=?\s*(-?\d[\d.,]*)$/i.exec(text.trim())?.[1];
  if (cpk) return { of: 'cpk', value: cpk };
  if (/^\d[\d\s.,]*(\/|:|in|из|з)\s*\d[\d\s]*$|\d\s*(%|ppm)$/i.test(text.trim()))
    return { of: 'frequency', value: text.trim() };
  return /^0[.,]\d*[1-9]\d*$|^[\d.,]+e-\d+$/i.test(text.trim())
    ? { of: 'probability', value: text.trim() }
    : undefined;
}
