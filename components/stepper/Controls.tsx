import type { ReactNode } from 'react';
import { Button } from '../common/Button.tsx';
import type { IconName } from '../common/Icon.tsx';
import { PlayerControls } from '../common/Player.tsx';
import { COMMANDS, tooltipOf, type Command } from './keys.ts';
import type { Commands } from './use-commands.ts';

const SPEEDS = [0.5, 1, 2, 5, 20];

/** A word that is left out where there is little room. */
const spare = (text: string): ReactNode => <span className="spare">{text}</span>;

export function Controls({ commands }: { commands: Commands }): ReactNode {
  const button = (command: Command, icon?: IconName, text?: ReactNode, look?: 'quiet'): ReactNode => (
    <Button
      icon={icon}
      look={look}
      label={COMMANDS[command].name}
      title={tooltipOf(command)}
      disabled={commands.isDisabled(command)}
      onClick={() => commands.run(command)}
    >
      {text && <span>{text}</span>}
    </Button>
  );
  return (
    <div className="stepper-bar">
      <PlayerControls playback={commands.playback} speeds={SPEEDS} />
      <div className="stepper-moves">
        <div className="joined worded">
          {button('over', undefined, <>{spare('Step ')}over</>)}
          {button('into', undefined, <>{spare('Step ')}in</>)}
          {button('out', undefined, <>{spare('Step ')}out</>)}
        </div>
        <div className="joined">
          {button('previousTurn', 'previous')}
          <span aria-hidden="true">Loop{spare(' turn')}</span>
          {button('nextTurn', 'next')}
        </div>
        <div className="joined">
          {button('previousBreakpoint', 'previous')}
          <span aria-hidden="true">
            <i className="breakpoint-dot" />
            {spare('Breakpoint')}
          </span>
          {button('nextBreakpoint', 'next')}
        </div>
      </div>
      <div className="stepper-tools">
        {button('link', 'link', undefined, 'quiet')}
        {button('help', 'help', undefined, 'quiet')}
        {button('close', 'close', spare(COMMANDS.close.name), 'quiet')}
      </div>
    </div>
  );
}
