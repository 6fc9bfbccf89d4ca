import { copyText } from '../common/clipboard.ts';

const SAFE_LENGTH = 2000;

/** Copies a link for students, and returns what to tell the instructor. */
export async function copyLink(link: string): Promise<string> {
  return [
    (await copyText(link))
      ? 'Link copied. Send it to your students.'
      : `The browser would not copy. Select this yourself: ${link}`,
    link.length >= SAFE_LENGTH && `It is ${link.length} characters long, which some mail programs cut off.`,
    ['localhost', '127.0.0.1'].includes(location.hostname) &&
      'It points to this computer; for a class, make it on a copy of the book that is online.',
  ]
    .filter(Boolean)
    .join(' ');
}
