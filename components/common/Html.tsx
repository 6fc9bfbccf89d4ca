import type { ReactNode } from 'react';

/** HTML made at build time from the book's own sources. Never for a user's text. */
export function Html({
  html,
  as: Tag = 'div',
  className,
}: {
  html: string;
  as?: 'div' | 'span';
  className?: string;
}): ReactNode {
  return <Tag className={className} dangerouslySetInnerHTML={{ __html: html }} />;
}
