import type { Files } from '../../src/engine/program.ts';
import type { Moment } from '../../src/links/share.ts';
import { urlOf } from '../../src/links/urls.ts';
import { copyText } from '../common/clipboard.ts';

/** Returns what to tell the reader. */
export async function copy(text: string, done: string): Promise<string> {
  return (await copyText(text)) ? done : `The browser would not copy. Select this yourself: ${text}`;
}

/** Copies a link to the playground, where the file `first` is `main.ts`. Returns what to tell the reader. */
export async function copyLink(files: Files, first: string, moment?: Moment): Promise<string> {
  const { [first]: main, ...tabs } = files;
  try {
    const { shareFragment } = await import('../../src/links/share.ts');
    const fragment = shareFragment(
      { 'main.ts': main, ...tabs },
      moment?.entry === first ? { ...moment, entry: 'main.ts' } : moment,
    );
    const done = `Link copied. It opens this ${moment ? 'step' : 'code'} in the playground.`;
    return await copy(location.origin + urlOf('playground/') + fragment, done);
  } catch (error) {
    return (error as Error).message;
  }
}
