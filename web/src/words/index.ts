// The English phrase is the key, so the compiler refuses one that lacks a translation.

import { keep, recall } from '../ui/storage';
import ru from './ru.json';
import uk from './uk.json';

export type Phrase = keyof typeof ru;
export const LANGUAGES = { en: 'English', ru: 'Русский', uk: 'Українська' };
export type Language = keyof typeof LANGUAGES;

const CATALOGUES: Partial<Record<Language, Record<Phrase, string>>> = { ru, uk };
const wanted = [recall<string>('language') ?? '', ...navigator.languages].map((tag) => tag.slice(0, 2));
export const language = (wanted.find((code) => code in LANGUAGES) ?? 'en') as Language;

/** The server's words have to be fetched again too. */
export function setLanguage(code: string): void {
  keep('language', code);
  location.reload();
}

export function t(phrase: Phrase, values: Record<string, string | number> = {}): string {
  return (CATALOGUES[language]?.[phrase] ?? phrase).replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name] ?? '';
    return typeof value === 'number' ? showNumber(value) : value;
  });
}

function withMark(number: string): string {
  return language === 'en' ? number : number.replace('.', ',');
}

export function showNumber(value: number | null | undefined): string {
  if (value == null) return '';
  const rounded = Number(value.toPrecision(10));
  return withMark(rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded));
}

/** Three digits, as in the reports. A probability that is not certain must not look so. */
export function showFigure(value: number | null | undefined): string {
  if (value == null || Number.isInteger(value)) return showNumber(value);
  const rounded = Number(value.toPrecision(3));
  if (rounded === 1) return showNumber(value);
  return Math.abs(rounded) < 1e-3 ? withMark(rounded.toExponential(2)) : showNumber(rounded);
}

const MOMENT = new Intl.DateTimeFormat(language === 'en' ? 'en-GB' : language, {
  dateStyle: 'medium',
  timeStyle: 'short',
});

export function showMoment(stamp: string): string {
  return MOMENT.format(new Date(stamp));
}

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** A due date that sorts, or nothing if the text is no date. */
export function isoDate(text: string): string {
  const [, day, month, year] = /^(\d\d?)\.(\d\d?)\.(\d{4})$/.exec(text) ?? [];
  if (year) return `${year}-${month!.padStart(2, '0')}-${day!.padStart(2, '0')}`;
  return /^\d{4}-\d\d-\d\d$/.test(text) ? text : '';
}

/** For comparing what people type. */
export function fold(text: string): string {
  return text.toLowerCase().replaceAll('ё', 'е').trim();
}

export const collator = new Intl.Collator(language, { numeric: true, sensitivity: 'base' });
