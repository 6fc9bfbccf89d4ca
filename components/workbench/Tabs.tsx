import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { useIsLive } from '../common/use-stored.ts';

interface Props {
  paths: string[];
  active: string;
  onSelect(path: string): void;
}

export function Tabs({ paths, active, onSelect }: Props): ReactNode {
  const isLive = useIsLive();
  const list = useRef<HTMLDivElement>(null);
  // Sideways only: the page must not move.
  useEffect(() => {
    const tab = list.current?.querySelector<HTMLElement>('[aria-selected="true"]');
    if (tab) list.current?.scrollTo(tab.offsetLeft + (tab.offsetWidth - list.current.clientWidth) / 2, 0);
  }, [active]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const next = (paths.indexOf(active) + step + paths.length) % paths.length;
    onSelect(paths[next]);
    (event.currentTarget.children[next] as HTMLElement).focus();
  };
  return (
    <div ref={list} className="tabs" role="tablist" aria-label="Files" onKeyDown={onKeyDown}>
      {paths.map((path) => (
        <button
          key={path}
          type="button"
          role="tab"
          title={path}
          disabled={!isLive}
          aria-selected={path === active}
          tabIndex={path === active ? 0 : -1}
          onClick={() => onSelect(path)}
        >
          {path.split('/').at(-1)}
        </button>
      ))}
    </div>
  );
}
