import { useEffect } from 'react';
import type { Scene } from '../../src/scene/scene.ts';
import type { Tour } from '../../src/stepping/tour.ts';

/** Shares of the way through the run. */
const SAMPLES = [0.5, 0.25, 0.75];

/** A scene studies each structure when it first draws it. Doing that once the first step shows keeps the first jump quick. */
export function useHeadStart(scene: Scene, tour: Tour, width: number): void {
  useEffect(() => {
    if (width <= 0) return undefined;
    const timer = setTimeout(() => {
      for (const share of SAMPLES) {
        const stop = tour.stopAt(Math.floor(share * tour.count));
        scene.picturesAt({ stop, call: tour.trace.steps.call[stop.step], width, choices: {} });
      }
    });
    return () => clearTimeout(timer);
  }, [scene, tour, width]);
}
