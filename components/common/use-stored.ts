import { useSyncExternalStore } from 'react';
import { subscribe } from '../../src/storage/store.ts';

/** A value from saved work. `read` must give the same object until it changes. */
export function useStored<T>(read: () => T): T | undefined {
  return useSyncExternalStore(subscribe, read, () => undefined);
}

let revision = 0;
subscribe(() => revision++);

/** Renders again on any change to saved work. False until the page is live. */
export function useSavedWork(): boolean {
  return useStored(() => revision) !== undefined;
}

/** False in the built HTML, where controls cannot work yet. */
export function useIsLive(): boolean {
  return useStored(() => true) ?? false;
}
