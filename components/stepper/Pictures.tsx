import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { boundsOf } from '../../src/drawing/shapes.ts';
import type { Choice } from '../../src/scene/picture.ts';
import type { Scene } from '../../src/scene/scene.ts';
import type { Spot } from '../../src/stepping/stop.ts';
import { scaleToFit } from '../../src/stepping/view/fit.ts';
import { isSameSpot } from '../../src/stepping/view/timeline.ts';
import { plural } from '../../src/text/plural.ts';
import { Legend } from '../drawing/Legend.tsx';
import { Picture } from '../drawing/Picture.tsx';
import { nameOf, PictureMenu } from './PictureMenu.tsx';
import { showTouched } from './scrolling.ts';
import { useHeadStart } from './use-head-start.ts';
import type { Whereabouts } from './use-position.ts';
import { useSize } from './use-size.ts';
import { useSteadyScale } from './use-steady-scale.ts';

/** The pane's padding, both sides together. */
const PADDING = { across: 24, down: 8 };

interface Props {
  scene: Scene;
  where: Whereabouts;
  chosen?: Spot;
  onChoose(spot: Spot): void;
}

export function Pictures({ scene, where: { tour, stop, call }, chosen, onChoose }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const [choices, setChoices] = useState<Record<string, Choice>>({});
  const width = size ? size.width - PADDING.across : 0;
  const [arrival, setArrival] = useState({ step: stop.step, isStill: true });
  const isStill = arrival.step === stop.step ? arrival.isStill : arrival.step !== stop.previous;
  if (arrival.step !== stop.step) setArrival({ step: stop.step, isStill });
  const pictures = useMemo(
    () => (width > 0 ? scene.picturesAt({ stop, call, width, choices, isStill }) : []),
    [scene, stop, call, width, choices, isStill],
  );
  useHeadStart(scene, tour, width);
  const shown = pictures.filter(({ isHidden }) => !isHidden);
  const bounds = shown.map(({ shapes }) => boundsOf(shapes));
  const fitting = scaleToFit(
    bounds.map(({ left, top, right, bottom }) => ({ width: right - left, height: bottom - top })),
    { width, height: (size?.height ?? 0) - PADDING.down },
  );
  const scale = useSteadyScale(fitting, [size, choices]);
  useLayoutEffect(() => showTouched(box.current as HTMLElement), [stop, size]);

  const choose = (key: string, choice: Choice): void => {
    setChoices({ ...choices, [key]: { ...choices[key], ...choice } });
    if ('isHidden' in choice) box.current?.focus({ preventScroll: true });
  };
  return (
    <div className="stepper-pictures">
      <div className="stepper-stage scrolls" ref={box} tabIndex={0} role="group" aria-label="Pictures">
        {pictures.length === 0 && (
          <p className="pane-empty">
            Arrays, lists, trees and other data are drawn here once the code makes them.
          </p>
        )}
        {shown.map((picture, at) => (
          <Picture
            key={picture.key}
            drawing={picture}
            bounds={bounds[at]}
            step={stop.step}
            scale={scale}
            menu={<PictureMenu picture={picture} onChoice={(choice) => choose(picture.key, choice)} />}
            choosing={{
              stateOf: (key) =>
                picture.spots.has(key) ? isSameSpot(picture.spots.get(key), chosen) : undefined,
              onChoose: (key) => onChoose(picture.spots.get(key) as Spot),
            }}
          />
        ))}
      </div>
      <div className="pictures-foot">
        {shown.length > 1 && <span className="picture-count">{plural(shown.length, 'picture')}</span>}
        <Legend drawings={shown} always={['look', 'changed']} />
        {pictures
          .filter(({ isHidden }) => isHidden)
          .map((picture) => (
            <button
              key={picture.key}
              type="button"
              className="link"
              onClick={() => choose(picture.key, { isHidden: false })}
            >
              {`Show ${nameOf(picture)}`}
            </button>
          ))}
      </div>
    </div>
  );
}
