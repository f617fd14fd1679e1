// The little of a browser that the unit tests need. Each test starts with empty storage and a silent server.

import { afterEach, beforeEach, vi } from 'vitest';

/** As in a browser, the items are its only own keys. */
class MemoryStorage {
  getItem(key: string): string | null {
    return (Reflect.get(this, key) as string | undefined) ?? null;
  }

  setItem(key: string, value: string): void {
    Reflect.set(this, key, value);
  }

  removeItem(key: string): void {
    Reflect.deleteProperty(this, key);
  }
}

vi.stubGlobal('window', globalThis);
vi.stubGlobal('navigator', { languages: ['en'] });
vi.stubGlobal('innerHeight', 768);

beforeEach(() => {
  vi.stubGlobal('localStorage', new MemoryStorage());
  vi.stubGlobal('sessionStorage', new MemoryStorage());
  vi.stubGlobal('fetch', () => new Promise(() => {}));
});

afterEach(() => {
  vi.useRealTimers();
});
