import { useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import type { Labels } from '../../src/scene/labels.ts';
import { captionOf } from '../../src/stepping/caption.ts';
import type { Whereabouts } from './use-position.ts';

interface Props {
  where: Whereabouts;
  labels: Labels;
  isComplete: boolean;
}

export function Caption({ where: { tour, index, stop }, labels, isComplete }: Props): ReactNode {
  const phrase = useMemo(() => captionOf(tour.trace, labels, stop), [tour, labels, stop]);
  const box = useRef<HTMLParagraphElement>(null);
  // Its height is fixed, so a long one is set smaller, and scrolls if that is not enough.
  useLayoutEffect(() => {
    const caption = box.current as HTMLElement;
    caption.toggleAttribute('data-long', false);
    caption.toggleAttribute('data-long', caption.scrollHeight > caption.clientHeight);
    caption.scrollTop = 0;
  }, [phrase]);
  return (
    <p className="stepper-caption scrolls" role="status" tabIndex={0} ref={box}>
      <span className="step-count">{`Step ${index + 1} of ${tour.count}${isComplete ? '' : ' so far'}: `}</span>
      {phrase.map((part, at) => (typeof part === 'string' ? part : <code key={at}>{part.code}</code>))}
    </p>
  );
}
