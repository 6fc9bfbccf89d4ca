import type { ButtonHTMLAttributes, ReactNode } from 'react';
import { Icon, type IconName } from './Icon.tsx';
import { useIsLive } from './use-stored.ts';

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon?: IconName;
  /** The name of a button that shows only its icon. */
  label?: string;
  look?: 'primary' | 'quiet';
}

export function Button({ icon, label, look, children, disabled, onClick, ...rest }: Props): ReactNode {
  return (
    // A button that is only `aria-disabled` keeps the keyboard's place.
    <button
      type="button"
      className={`button ${look ?? ''}`}
      aria-label={label}
      title={label}
      disabled={!useIsLive()}
      aria-disabled={disabled || undefined}
      onClick={disabled ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
