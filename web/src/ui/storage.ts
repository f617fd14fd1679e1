// A browser may forbid storage or run out of it. The page then works on, and only forgets.

type Shelf = 'localStorage' | 'sessionStorage';

export function recall<T>(key: string, shelf: Shelf = 'localStorage'): T | undefined {
  try {
    return (JSON.parse(window[shelf].getItem(`fmea/${key}`) ?? 'null') as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Says whether it could. `undefined` forgets. */
export function keep(key: string, value: unknown, shelf: Shelf = 'localStorage'): boolean {
  try {
    if (value === undefined) window[shelf].removeItem(`fmea/${key}`);
    else window[shelf].setItem(`fmea/${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function recallAll<T>(prefix: string): T[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(`fmea/${prefix}`));
    return keys.flatMap((key) => recall<T>(key.slice('fmea/'.length)) ?? []);
  } catch {
    return [];
  }
}
