import type { CSSProperties, ReactNode } from 'react';
import type { Spot } from '../../src/stepping/stop.ts';
import type { Row } from '../../src/stepping/view/variables.ts';
import { Icon } from '../common/Icon.tsx';

interface Props {
  row: Row;
  isChosen: boolean;
  onToggle(): void;
  onChoose(spot: Spot): void;
}

export function VariableRow({ row, isChosen, onToggle, onChoose }: Props): ReactNode {
  const { depth, label, text, spot, isChanged, isOpen } = row;
  return (
    <li
      data-tone={isChanged ? 'changed' : undefined}
      style={{ '--depth': Math.min(depth, 10) } as CSSProperties}
    >
      {isOpen !== undefined && (
        <button
          type="button"
          className="opener"
          aria-label={spot ? `Inside ${spot.name}` : `Items ${label}`}
          aria-expanded={isOpen}
          onClick={onToggle}
        >
          <Icon name={isOpen ? 'down' : 'next'} />
        </button>
      )}
      {spot ? (
        <button
          type="button"
          className="variable-name"
          title={`History of ${spot.name}`}
          aria-pressed={isChosen}
          onClick={() => onChoose(spot)}
        >
          {label}
        </button>
      ) : (
        label && <span className="variable-page">{label}</span>
      )}
      {text && <span className={spot ? 'variable-value' : 'variable-note'}>{text}</span>}
      {isChanged && <span className="visually-hidden">changed</span>}
    </li>
  );
}
