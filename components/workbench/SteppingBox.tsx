import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { copyLink } from './copy.ts';
import type { Stepping } from './use-stepping.ts';

interface Props extends Stepping {
  /** The workbench's first file. */
  first: string;
  onClose(): void;
  /** The toolbar, which is here whether or not there is a session. */
  children: ReactNode;
}

/** Takes the window while there is a session, and then puts the page back where it was. */
export function SteppingBox({
  session,
  breakpoints,
  setBreakpoints,
  first,
  onClose,
  children,
}: Props): ReactNode {
  const slot = useRef<HTMLDivElement>(null);
  const scrolledFrom = session?.scrolledFrom;
  useLayoutEffect(() => {
    if (scrolledFrom !== undefined && !slot.current?.closest('.roomy'))
      slot.current?.scrollIntoView({ block: 'center' });
  }, [scrolledFrom]);
  const wayBack = useRef<number>(undefined);
  // Not a cleanup, which would run before the editor is back in the page.
  useLayoutEffect(() => {
    if (scrolledFrom === undefined && wayBack.current !== undefined) scrollTo(scrollX, wayBack.current);
    wayBack.current = scrolledFrom;
  }, [scrolledFrom]);

  return (
    <div className="toolbar-slot" ref={slot} data-stepping={session ? '' : undefined}>
      <div>
        {children}
        {session && (
          <div className="stepping-box">
            <session.view.default
              key={session.key}
              {...session.recording}
              startAt={session.startAt}
              breakpoints={breakpoints}
              onBreakpoints={setBreakpoints}
              onCopyLink={(step) =>
                copyLink(session.workspace.files, first, { entry: session.workspace.entry, step })
              }
              onClose={onClose}
            />
          </div>
        )}
      </div>
    </div>
  );
}
