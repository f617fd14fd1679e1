// Tells components that state outside React has changed.

import { useSyncExternalStore } from 'react';

/** State that lives outside React, because keys and events must see it at once, and copies cost too much. */
export class Signal {
  revision = 0;
  private readonly listeners = new Set<() => void>();

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  notify(): void {
    this.revision += 1;
    this.listeners.forEach((listener) => listener());
  }
}

export function useSignal(signal: Signal): number {
  return useSyncExternalStore(signal.subscribe, () => signal.revision);
}
