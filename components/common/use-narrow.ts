import { useSyncExternalStore } from 'react';

/** The same width as in `drawing.css`. */
const QUERY = '(max-width: 40rem)';

function subscribe(listener: () => void): () => void {
  const list = matchMedia(QUERY);
  list.addEventListener('change', listener);
  return () => list.removeEventListener('change', listener);
}

/** Undefined in the built HTML, which must suit both widths. */
export function useIsNarrow(): boolean | undefined {
  return useSyncExternalStore(
    subscribe,
    () => matchMedia(QUERY).matches,
    () => undefined,
  );
}
