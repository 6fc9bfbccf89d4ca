import type { ReactNode } from 'react';
import { TONES } from '../../src/drawing/shapes.ts';
import { Dialog } from '../common/Dialog.tsx';
import { Legend } from '../drawing/Legend.tsx';
import { COMMANDS, keyName } from './keys.ts';

export function Help({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog title={COMMANDS.help.name} onClose={onClose}>
      <div className="stepper-help">
        <div>
          <p>
            The yellow line has just run, and a purple one waits for a call to finish. The pictures and the
            variables show the data after it.
          </p>
          <Legend drawings={[]} always={TONES} />
          <p>Beside each line is how many times it ran in the whole run. A line that never ran is gray.</p>
          <p>
            A <b>breakpoint</b> marks a line to jump to. Click a line’s number to set one. By keyboard, tab to
            the code, pick a line with <kbd>↑</kbd> and <kbd>↓</kbd>, and press <kbd>Enter</kbd>.
          </p>
          <p>
            Click a variable’s name, or a cell of a picture, to see its <b>history</b>: every value that it
            has, and the step that wrote it.
          </p>
          <p>Choose a call to see where it waits and what its variables hold.</p>
        </div>
        <dl>
          {Object.values(COMMANDS).map((command) => (
            <div key={command.name}>
              <dt>
                {command.name}
                {'hint' in command && <small>{command.hint}</small>}
              </dt>
              <dd>
                {command.keys.map((key) => (
                  <kbd key={key}>{keyName(key)}</kbd>
                ))}
              </dd>
            </div>
          ))}
        </dl>
      </div>
    </Dialog>
  );
}
