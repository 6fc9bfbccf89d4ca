import { useEffect, useMemo, useState } from 'react';
import type { Place } from '../../src/engine/problem.ts';
import { debuggerLines, lineCounts } from '../../src/stepping/lines.ts';
import { loopTurn, stepOut, stepOver, toBreakpoint } from '../../src/stepping/moves.ts';
import { isAmong, toggled } from '../../src/stepping/view/breakpoints.ts';
import { marksAt } from '../../src/stepping/view/code.ts';
import { usePlayback, type Playback } from '../common/Player.tsx';
import type { Command } from './keys.ts';
import type { Whereabouts } from './use-position.ts';

const PACE = 700;
const MILLISECONDS_PER_LETTER = 120;
const HOW_TO_SET = 'To set a breakpoint, click the number of a line, or press B for the highlighted one.';

export interface Host {
  breakpoints: Place[];
  onBreakpoints(places: Place[]): void;
  /** Gives a message to show. */
  onCopyLink(step: number): Promise<string>;
  onClose(): void;
}

export interface Commands {
  run(command: Command): void;
  isDisabled(command: Command): boolean;
  /** Goes to a step of the trace, and stops playing. */
  jump(step: number): void;
  toggleBreakpoint(place: Place): void;
  playback: Playback;
  /** The reader's breakpoints and the program's own. */
  stops: Place[];
  counts: ReturnType<typeof lineCounts>;
  /** About the last command, for a while. */
  message?: string;
}

export function useCommands(where: Whereabouts, host: Host, onHelp: () => void): Commands {
  const { tour, index, stop, call } = where;
  const { trace } = tour;
  const { breakpoints } = host;
  const counts = useMemo(() => lineCounts(trace), [trace]);
  const written = useMemo(() => debuggerLines(trace), [trace]);
  const stops = useMemo(() => [...breakpoints, ...written], [breakpoints, written]);
  const [said, setSaid] = useState<{ text?: string; step: number }>();
  const say = (text?: string): void => setSaid({ text, step: stop.step });
  useEffect(() => {
    if (!said?.text) return undefined;
    // One that holds a link to copy by hand stays for minutes.
    const timer = setTimeout(() => setSaid(undefined), said.text.length * MILLISECONDS_PER_LETTER);
    return () => clearTimeout(timer);
  }, [said]);
  if (said && said.step !== stop.step) setSaid(undefined);

  const { ran, waiting } = marksAt(trace, stop.step, call);
  const isAtBreakpoint = ran !== undefined && isAmong(stops, ran);
  const playback = usePlayback({ index, count: tour.count, onSeek: where.seek, pace: PACE }, isAtBreakpoint);
  const jump = (step: number): void => {
    playback.pause();
    where.goTo(step);
  };
  const move = (step: number | undefined, otherwise: string): void =>
    step === undefined ? say(otherwise) : jump(step);
  const toggleBreakpoint = (place: Place): void => {
    const result = toggled(trace, breakpoints, place, counts[place.file]);
    host.onBreakpoints(result.breakpoints);
    say(result.message);
  };
  const moveToBreakpoint = (direction: 1 | -1): void =>
    move(
      toBreakpoint(tour, index, breakpoints, direction),
      stops.length === 0
        ? HOW_TO_SET
        : `No breakpoint is reached ${direction > 0 ? 'after' : 'before'} this step.`,
    );
  const line = ran ?? waiting;

  const actions: Record<Command, () => void> = {
    next: () => playback.seek(index + 1),
    previous: () => playback.seek(index - 1),
    first: () => playback.seek(0),
    last: () => playback.seek(tour.count - 1),
    play: playback.toggle,
    over: () => move(stepOver(tour, index), 'There is no later line to go to.'),
    into: () => move(tour.stepInto(index), 'There is no call to step into here.'),
    out: () => move(stepOut(tour, index), 'There is no call to step out of here.'),
    nextTurn: () => move(loopTurn(tour, index, 1), 'There is no next loop turn from here.'),
    previousTurn: () => move(loopTurn(tour, index, -1), 'There is no previous loop turn from here.'),
    breakpoint: () => (line ? toggleBreakpoint(line) : say('No line is highlighted. Click a line’s number.')),
    nextBreakpoint: () => moveToBreakpoint(1),
    previousBreakpoint: () => moveToBreakpoint(-1),
    link: () => void host.onCopyLink(stop.step).then(say),
    help: onHelp,
    close: host.onClose,
  };
  const isDisabled = (command: Command): boolean => {
    if (command === 'into') return tour.stepInto(index) === undefined;
    if (command.startsWith('previous')) return index === 0;
    return (
      index === tour.count - 1 && (command.startsWith('next') || command === 'over' || command === 'out')
    );
  };
  const run = (command: Command): void => (isDisabled(command) ? undefined : actions[command]());
  return { run, isDisabled, jump, toggleBreakpoint, playback, stops, counts, message: said?.text };
}
