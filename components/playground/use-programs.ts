import { useLayoutEffect, useState } from 'react';
import { readShared, SHARE_PREFIX, type Shared } from '../../src/links/share.ts';
import { addLinkedProgram, listPrograms, UNTOUCHED, type ProgramEntry } from '../../src/storage/programs.ts';
import { useSavedWork } from '../common/use-stored.ts';

/** What this tab has open. It is kept in the history, so a reload finds it and other tabs do not. */
interface Opened {
  id: string;
  /** Set if a link led here. */
  link?: Shared;
}

export interface Programs {
  all: ProgramEntry[];
  current: ProgramEntry;
  link?: Shared;
  /** Why the last link could not be opened. */
  linkError?: string;
  open(id: string): void;
}

const lastChanged = (programs: ProgramEntry[]): ProgramEntry =>
  programs.reduce((latest, each) => (each.at > latest.at ? each : latest));

/** The playground's programs. A share link opens as one more, and never runs unasked. */
export function usePrograms(): Programs {
  const all = useSavedWork() ? listPrograms() : [UNTOUCHED];
  const [opened, setOpened] = useState<Opened>();
  const [linkError, setLinkError] = useState<string>();
  const current = all.find(({ id }) => id === opened?.id) ?? lastChanged(all);

  const show = (next: Opened): void => {
    // Without the fragment, or a reload would open the link again.
    history.replaceState(next, '', location.pathname + location.search);
    setLinkError(undefined);
    setOpened(next);
  };
  useLayoutEffect(() => {
    const openLink = (): void => {
      if (!location.hash.startsWith(SHARE_PREFIX)) return;
      try {
        const link = readShared(location.hash);
        show({ id: addLinkedProgram(link.files, Date.now()), link });
      } catch (error) {
        setLinkError((error as Error).message);
      }
    };
    setOpened((history.state as Opened | null) ?? { id: lastChanged(listPrograms()).id });
    openLink();
    addEventListener('hashchange', openLink);
    return () => removeEventListener('hashchange', openLink);
  }, []);

  // The program was deleted. The one shown instead must stay, whatever another tab changes next.
  if (opened && opened.id !== current.id && all[0] !== UNTOUCHED) setOpened({ id: current.id });

  return {
    all,
    current,
    link: opened?.id === current.id ? opened.link : undefined,
    linkError,
    open: (id) => show({ id }),
  };
}
