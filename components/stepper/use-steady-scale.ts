import { useState } from 'react';

/** A scale that only shrinks while `setting` is the same, so pictures do not swell as others come and go. */
export function useSteadyScale(scale: number, setting: unknown[]): number {
  const [kept, setKept] = useState({ scale, setting });
  const isKept = kept.scale <= scale && kept.setting.every((each, at) => each === setting[at]);
  if (!isKept) setKept({ scale, setting });
  return isKept ? kept.scale : scale;
}
