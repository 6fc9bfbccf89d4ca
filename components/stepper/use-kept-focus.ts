import { useLayoutEffect, useRef, type HTMLAttributes, type RefObject } from 'react';

type Keeper = Pick<HTMLAttributes<HTMLElement>, 'onFocus' | 'onBlur'> & {
  ref: RefObject<HTMLElement | null>;
};

/** Starts the focus on Next step, and returns it there when a step removes what had it, so the keys go on working. */
export function useKeptFocus(): Keeper {
  const ref = useRef<HTMLElement>(null);
  const isWanted = useRef(true);
  useLayoutEffect(() => {
    if (!isWanted.current || ref.current?.contains(document.activeElement)) return;
    ref.current?.querySelector<HTMLElement>('[aria-label="Next step"]')?.focus({ preventScroll: true });
  });
  return {
    ref,
    onFocus: () => void (isWanted.current = true),
    onBlur: () => void (isWanted.current = false),
  };
}
