import { useState, type ReactNode } from 'react';
import { Random } from '../../src/engine/random.ts';
import type { Variables } from '../../src/engine/runtime/frame.ts';
import {
  canShuffle,
  checkInput,
  editableNames,
  formatField,
  parseField,
  shuffledInput,
} from '../../src/figures/input.ts';
import type { Figure } from '../../src/figures/play.ts';
import { Button } from '../common/Button.tsx';
import { PLAIN_TYPING } from '../common/plain-typing.ts';

interface Props {
  figure: Figure;
  input: Variables;
  /** Throws if the figure's code rejects the input. */
  onApply(input: Variables): void;
}

export function InputForm({ figure, input, onApply }: Props): ReactNode {
  const names = editableNames(figure);
  const textsOf = (values: Variables): string[] => names.map((name) => formatField(values[name]));
  const [texts, setTexts] = useState(textsOf(input));
  const [error, setError] = useState('');

  const attempt = (make: () => Variables): void => {
    try {
      const next = make();
      checkInput(figure, next);
      onApply(next);
      setTexts(textsOf(next));
      setError('');
    } catch (thrown) {
      setError((thrown as Error).message);
    }
  };
  const typed = (): Variables => ({
    ...input,
    ...Object.fromEntries(
      names.map((name, index) => [name, parseField(name, texts[index], figure.input[name])]),
    ),
  });

  return (
    <details className="figure-input controls">
      <summary>Try your own input</summary>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          attempt(typed);
        }}
      >
        {names.map((name, index) => (
          <label key={name} className={typeof figure.input[name] === 'number' ? 'field short' : 'field'}>
            {name}
            <input
              {...PLAIN_TYPING}
              value={texts[index]}
              onChange={(event) => setTexts(texts.with(index, event.target.value))}
            />
          </label>
        ))}
        <div className="button-row">
          <Button type="submit">Use this input</Button>
          {canShuffle(figure) && (
            <Button onClick={() => attempt(() => shuffledInput(figure, input, new Random(Date.now())))}>
              Shuffle
            </Button>
          )}
          <Button look="quiet" onClick={() => attempt(() => figure.input)}>
            Use the book’s
          </Button>
        </div>
        {error && (
          <p className="notice error" role="alert">
            {error}
          </p>
        )}
      </form>
    </details>
  );
}
