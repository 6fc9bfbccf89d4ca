import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';

export interface MenuItem {
  text: string;
  /** Absent from an item that only acts. */
  isOn?: boolean;
  onChoose(): void;
}

const EDGE = 8;

/** A button that opens a short list of choices, above every box that scrolls. */
export function Menu({
  label,
  items,
  children,
}: {
  label: string;
  items: MenuItem[];
  children: ReactNode;
}): ReactNode {
  const id = useId();
  const opener = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [isOpen, setIsOpen] = useState(false);

  const onToggle = (hasOpened: boolean): void => {
    setIsOpen(hasOpened);
    if (!hasOpened || !opener.current || !list.current) return;
    const { left, bottom } = opener.current.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = list.current;
    style.left = `${Math.max(EDGE, Math.min(left, innerWidth - offsetWidth - EDGE))}px`;
    style.top = `${Math.max(EDGE, Math.min(bottom, innerHeight - offsetHeight - EDGE))}px`;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!list.current?.matches(':popover-open')) return;
    // While it is open, Escape and the arrows are its own.
    event.stopPropagation();
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    const buttons = [...list.current.querySelectorAll('button')];
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    buttons.at(at < 0 ? Math.min(by, 0) : (at + by) % buttons.length)?.focus();
  };
  return (
    <div className="stepper-menu" onKeyDown={onKeyDown}>
      <button type="button" ref={opener} popoverTarget={id} aria-label={label} title={label}>
        {children}
      </button>
      <div
        id={id}
        ref={list}
        popover="auto"
        data-placed={isOpen ? '' : undefined}
        onToggle={({ newState }) => onToggle(newState === 'open')}
      >
        {items.map(({ text, isOn, onChoose }) => (
          <button
            key={text}
            type="button"
            aria-pressed={isOn}
            onClick={() => {
              list.current?.hidePopover();
              opener.current?.focus({ preventScroll: true });
              onChoose();
            }}
          >
            {text}
          </button>
        ))}
      </div>
    </div>
  );
}
