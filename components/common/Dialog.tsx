import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from './Button.tsx';

/** A modal dialog that is open for as long as it is rendered. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className="sheet" aria-label={title} onClose={onClose}>
      <div className="panel-head">
        <b>{title}</b>
        <Button icon="close" label="Close" look="quiet" onClick={() => dialog.current?.close()} />
      </div>
      <div className="tool">{children}</div>
    </dialog>
  );
}
