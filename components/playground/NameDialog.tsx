import { useEffect, useRef, useState, type ReactNode, type SubmitEvent } from 'react';
import { LONGEST_NAME } from '../../src/storage/programs.ts';
import { Button } from '../common/Button.tsx';
import { Dialog } from '../common/Dialog.tsx';
import { PLAIN_TYPING } from '../common/plain-typing.ts';

export interface Naming {
  title: string;
  /** The name of the button that confirms. */
  action: string;
  initial?: string;
  hint?: string;
  /** Throws an error whose message says what is wrong with the name. */
  onName(typed: string): void;
}

export function NameDialog({
  title,
  action,
  initial,
  hint,
  onName,
  onClose,
}: Naming & { onClose(): void }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [error, setError] = useState('');
  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    try {
      onName(input.current?.value ?? '');
      input.current?.closest('dialog')?.close();
    } catch (thrown) {
      setError((thrown as Error).message);
    }
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <form className="button-row" onSubmit={submit}>
        <label className="field grows">
          Name
          <input ref={input} defaultValue={initial} maxLength={LONGEST_NAME} {...PLAIN_TYPING} />
        </label>
        <Button type="submit" look="primary">
          {action}
        </Button>
      </form>
      {error && (
        <p className="notice error" role="alert">
          {error}
        </p>
      )}
      {hint && <p className="fine-print">{hint}</p>}
    </Dialog>
  );
}
