import type { ReactNode } from 'react';
import { storageWarning } from '../../src/storage/store.ts';
import { useStored } from './use-stored.ts';

export function StorageWarning(): ReactNode {
  const warning = useStored(storageWarning);
  return (
    warning && (
      <p className="notice warning" role="alert">
        {warning}
      </p>
    )
  );
}
