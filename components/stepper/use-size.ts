import { useLayoutEffect, useState, type RefObject } from 'react';
import type { Size } from '../../src/stepping/view/fit.ts';

/** The room inside an element, as it last was while the element was shown. */
export function useSize(element: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const box = element.current as HTMLElement;
    const measure = (): void => {
      const [width, height] = [box.clientWidth, box.offsetHeight];
      if (width > 0)
        setSize((old) => (old?.width === width && old.height === height ? old : { width, height }));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    return () => observer.disconnect();
  }, [element]);
  return size;
}
