import { useEffect, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { useIsLive } from './use-stored.ts';

interface Props {
  index: number;
  count: number;
  onSeek(index: number): void;
  /** Milliseconds for each step at normal speed. */
  pace: number;
}

export interface Playback {
  index: number;
  count: number;
  isPlaying: boolean;
  speed: number;
  setSpeed(speed: number): void;
  /** Stops playing too. */
  seek(index: number): void;
  toggle(): void;
  pause(): void;
}

/** Arrow keys, Home and End, for anywhere inside a player but its fields. */
export function seekByKey(
  event: KeyboardEvent,
  index: number,
  count: number,
  onSeek: (index: number) => void,
): void {
  const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: count - 1 }[event.key];
  if (
    target === undefined ||
    event.altKey ||
    event.metaKey ||
    (event.target as Element).matches('input, select, textarea, .scrolls')
  )
    return;
  event.preventDefault();
  onSeek(Math.max(0, Math.min(count - 1, target)));
}

/** Playing ends at the last step, and on arriving at one that `isRest`. */
export function usePlayback({ index, count, onSeek, pace }: Props, isRest = false): Playback {
  const [startedAt, setStartedAt] = useState<number>();
  const [speed, setSpeed] = useState(1);
  const isLast = index >= count - 1;
  const isPlaying = startedAt !== undefined && !isLast && (!isRest || index === startedAt);
  if (startedAt !== undefined && !isPlaying) setStartedAt(undefined);

  useEffect(() => {
    if (!isPlaying) return undefined;
    const timer = setTimeout(() => onSeek(index + 1), pace / speed);
    return () => clearTimeout(timer);
  }, [isPlaying, index, pace, speed, onSeek]);

  const pause = (): void => setStartedAt(undefined);
  const seek = (to: number): void => {
    pause();
    onSeek(to);
  };
  const toggle = (): void => {
    if (isLast) onSeek(0);
    setStartedAt(isPlaying ? undefined : isLast ? 0 : index);
  };
  return { index, count, isPlaying, speed, setSpeed, seek, toggle, pause };
}

export function PlayerControls({ playback, speeds }: { playback: Playback; speeds: number[] }): ReactNode {
  const { index, count, isPlaying, speed, setSpeed, seek, toggle } = playback;
  const isLive = useIsLive();
  const isLast = index >= count - 1;
  return (
    <div className="player controls">
      <Button icon="previous" label="Previous step" disabled={index === 0} onClick={() => seek(index - 1)} />
      <Button
        icon="next"
        label="Next step"
        look="primary"
        disabled={isLast}
        onClick={() => seek(index + 1)}
      />
      <Button icon={isPlaying ? 'pause' : 'play'} label={isPlaying ? 'Pause' : 'Play'} onClick={toggle} />
      <input
        type="range"
        aria-label="Step"
        min={1}
        max={count}
        value={index + 1}
        disabled={!isLive}
        onChange={(event) => seek(Number(event.target.value) - 1)}
      />
      <select
        aria-label="Speed"
        value={speed}
        disabled={!isLive}
        onChange={(event) => setSpeed(Number(event.target.value))}
      >
        {speeds.map((each) => (
          <option key={each} value={each}>{`${each}×`}</option>
        ))}
      </select>
    </div>
  );
}

export function Player(props: Props): ReactNode {
  return <PlayerControls playback={usePlayback(props)} speeds={[0.5, 1, 2, 4]} />;
}
