import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Scene } from '../../src/scene/scene.ts';
import type { Recording } from '../../src/stepping/recording.ts';
import type { Spot } from '../../src/stepping/stop.ts';
import { Calls } from './Calls.tsx';
import { Caption } from './Caption.tsx';
import { CodePanel } from './CodePanel.tsx';
import { Controls } from './Controls.tsx';
import { Help } from './Help.tsx';
import { History } from './History.tsx';
import { commandOf } from './keys.ts';
import { Pictures } from './Pictures.tsx';
import { Printed } from './Printed.tsx';
import { useCommands, type Host } from './use-commands.ts';
import { useKeptFocus } from './use-kept-focus.ts';
import { usePosition } from './use-position.ts';
import { Variables } from './Variables.tsx';

/** What a narrow box gives its spare room to. A wide one shows them all. */
const VIEWS = ['Pictures', 'Variables', 'Code', 'Output'] as const;

interface Props extends Recording, Host {
  /** A step of the trace. */
  startAt?: number;
}

export default function Stepper(props: Props): ReactNode {
  const { trace, isComplete, startAt } = props;
  const scene = useMemo(() => new Scene(trace), [trace]);
  const where = usePosition(props, startAt);
  const [isHelpOpen, setIsHelpOpen] = useState(false);
  const commands = useCommands(where, props, () => setIsHelpOpen(true));
  const [view, setView] = useState<(typeof VIEWS)[number]>('Pictures');
  const [chosen, setChosen] = useState<Spot>();
  const focus = useKeptFocus();
  const shared = { where, labels: scene.labels };

  const onKeyDown = (event: KeyboardEvent): void => {
    const command = commandOf(event);
    if (!command) return;
    event.preventDefault();
    commands.run(command);
  };
  return (
    <section
      className="stepper"
      aria-label="Stepping through the code"
      tabIndex={-1}
      onKeyDown={onKeyDown}
      {...focus}
    >
      <div className="stepper-grid" data-view={view}>
        <Controls commands={commands} />
        <Caption {...shared} isComplete={isComplete} />
        <CodePanel recording={props} where={where} commands={commands} />
        <div className="stepper-views" role="group" aria-label="Show">
          {VIEWS.map((each) => (
            <button key={each} type="button" aria-pressed={each === view} onClick={() => setView(each)}>
              {each}
            </button>
          ))}
        </div>
        <Pictures scene={scene} where={where} chosen={chosen} onChoose={setChosen} />
        <div className="stepper-frames">
          <Calls {...shared} />
          <Variables {...shared} chosen={chosen} onChoose={setChosen} />
        </div>
        <div className="stepper-records">
          {chosen && (
            <History {...shared} spot={chosen} onJump={commands.jump} onClose={() => setChosen(undefined)} />
          )}
          <Printed trace={trace} step={where.stop.step} />
        </div>
        <div className="stepper-message" aria-live="polite">
          {commands.message && <p role="status">{commands.message}</p>}
        </div>
      </div>
      {isHelpOpen && <Help onClose={() => setIsHelpOpen(false)} />}
    </section>
  );
}
