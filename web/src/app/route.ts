// The address after `#/`, which says what screen is shown.

import { useSyncExternalStore } from 'react';

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** The parts of the address after `#/`. */
export function useRoute(): string[] {
  return useSyncExternalStore(subscribe, () => location.hash)
    .split('/')
    .slice(1);
}

export function link(...parts: string[]): string {
  return `#/${parts.join('/')}`;
}

export function go(...parts: string[]): void {
  location.hash = link(...parts);
}
