// Dates for sorting a column and for filling in a form. Whether an action is due is for the server to say.

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function calendarDate(year: string, month: string, day: string): string | undefined {
  const written = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  // A day beyond the end of its month rolls over into the next one.
  return new Date(written).toJSON()?.startsWith(written) ? written : undefined;
}

/** As `2027-03-15`, if the whole text is a date whose order of day and month is certain. */
export function dateIn(text: string): string | undefined {
  const [, first, second = '', third = ''] = /^(\d+)[-./](\d+)[-./](\d+)$/.exec(text) ?? [];
  if (!first) return undefined;
  if (first.length === 4) return calendarDate(first, second, third);
  if (third.length !== 4) return undefined;
  const dayFirst = calendarDate(third, second, first);
  if (text.includes('.')) return dayFirst;
  const monthFirst = calendarDate(third, first, second);
  const isAmbiguous = dayFirst && monthFirst && dayFirst !== monthFirst;
  return isAmbiguous ? undefined : (dayFirst ?? monthFirst);
}
