import type { ReactNode } from 'react';

interface Props {
  children: string;
  picks?: 'one' | 'many' | 'folder';
  onFiles(files: File[]): void;
}

export function FileButton({ children, picks = 'one', onFiles }: Props): ReactNode {
  return (
    <label className="button">
      {children}
      <input
        type="file"
        className="visually-hidden"
        multiple={picks === 'many'}
        {...(picks === 'folder' && { webkitdirectory: '' })}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Cleared, so that choosing the same file again is a change too.
          target.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </label>
  );
}
