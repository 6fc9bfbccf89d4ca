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
  const isOpen = session !== undefined;
  const scrolledTo = useRef<number>(undefined);
  // Read while the editor is still in the page, since hiding it can move the page.
  useLayoutEffect(() => {
    if (isOpen) return;
    const note = (): void =>
      void (scrolledTo.current = slot.current?.closest('.roomy') ? undefined : scrollY);
    if (!slot.current?.closest('.roomy') && scrolledTo.current !== undefined)
      scrollTo(scrollX, scrolledTo.current);
    note();
    addEventListener('scroll', note);
    return () => removeEventListener('scroll', note);
  }, [isOpen]);
  useLayoutEffect(() => {
    if (isOpen && !slot.current?.closest('.roomy')) slot.current?.scrollIntoView({ block: 'center' });
  }, [isOpen]);

  return (
    <div className="toolbar-slot" ref={slot} data-stepping={isOpen ? '' : undefined}>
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
