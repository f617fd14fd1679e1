// The page's language, and its words and numbers. scripts/messages.js builds the words in from the catalogues.

import { keep, recall } from '../ui/storage';
import messages from './messages.json';

export type MessageId = keyof typeof messages;
export const LANGUAGES = { en: 'English', ru: 'Русский', uk: 'Українська' };
export type Language = keyof typeof LANGUAGES;

const wanted = [recall<string>('language') ?? '', ...navigator.languages].map((tag) => tag.slice(0, 2));
export const language = (wanted.find((code) => code in LANGUAGES) ?? 'en') as Language;

/** The server's words have to be fetched again too. */
export function setLanguage(code: string): void {
  keep('language', code);
  location.reload();
}

export function t(id: MessageId, values: Record<string, string | number> = {}): string {
  return messages[id][language].replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name] ?? '';
    return typeof value === 'number' ? showNumber(value) : value;
  });
}

function withMark(number: string): string {
  return language === 'en' ? number : number.replace('.', ',');
}

function scientific(value: number, decimals?: number): string {
  return withMark(value.toExponential(decimals).replace('e+', 'e'));
}

/** At most ten digits after rounding, so that binary noise never shows. */
export function showNumber(value: number | null | undefined): string {
  if (value == null) return '';
  const rounded = Number.isInteger(value) ? value : Number(value.toPrecision(10));
  const size = Math.abs(rounded);
  return size === 0 || (size >= 1e-4 && size < 1e15) ? withMark(String(rounded)) : scientific(rounded);
}

/** Three digits, as in the reports. A probability that is not certain must not look so. */
export function showFigure(value: number | null | undefined): string {
  if (value == null) return '';
  const rounded = Number(value.toPrecision(3));
  if (rounded === 1 && value < 1) return showNumber(value);
  const size = Math.abs(rounded);
  return size === 0 || (size >= 1e-3 && size < 1e6) ? showNumber(rounded) : scientific(rounded, 2);
}

const MOMENT = new Intl.DateTimeFormat(language === 'en' ? 'en-GB' : language, {
  dateStyle: 'medium',
  timeStyle: 'short',
});

export function showMoment(stamp: string): string {
  return MOMENT.format(new Date(stamp));
}

/** For comparing what people type. */
export function fold(text: string): string {
  return text.toLowerCase().replaceAll('ё', 'е').trim();
}

export const collator = new Intl.Collator(language, { numeric: true, sensitivity: 'base' });
