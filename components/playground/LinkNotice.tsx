import type { ReactNode } from 'react';
import type { Moment } from '../../src/links/share.ts';
import { Button } from '../common/Button.tsx';
import { prefetchStepping } from '../workbench/use-stepping.ts';
import type { Bench } from '../workbench/Workbench.tsx';

/** Says where a program came from, and offers the step that its link names. */
export function LinkNotice({ open, actions, moment }: Bench & { moment?: Moment }): ReactNode {
  const live = actions.isLive ? ' Live is on, so editing it will run it.' : '';
  const prefetch = (): void => moment && prefetchStepping({ entry: moment.entry, files: open.files });
  return (
    <p className="notice offer">
      <span role="alert">{`This code came from a link, and runs only when you ask.${live} It is saved as a new program.`}</span>
      {moment && (
        <Button
          icon="steps"
          look="primary"
          onPointerEnter={prefetch}
          onFocus={prefetch}
          onClick={actions.stepThrough}
        >
          Open the linked step
        </Button>
      )}
    </p>
  );
}
