import type { ReactNode } from 'react';
import type { Argument, Choice, Finding, Request } from '../../src/engine/measure/report.ts';
import { Choices } from '../common/Choices.tsx';
import { openChoices, optionsOf, pinnedIn, withPin, withReading } from './settings.ts';

interface Props {
  /** Absent until the function has been measured. */
  finding?: Finding;
  request: Request;
  onChange(request: Request): void;
}

const BASES: Record<Argument['basis'], string> = {
  call: 'from the call in the file',
  type: 'from its type',
  trial: 'from trying values on it',
  reader: 'your choice',
};

export function ArgumentSettings({ finding, request, onChange }: Props): ReactNode {
  const choices = openChoices(finding);
  const pinOf = (choice: Choice): ReactNode => (
    <Choices
      key={choice.key}
      label={`Kind of ${choice.about || 'values'}`}
      options={optionsOf(choice)}
      value={pinnedIn(request, choice)}
      onChange={(value) => onChange(withPin(request, choice, value))}
    />
  );
  const readingOf = ({ name, reading, readings, basis }: Argument): ReactNode => {
    const offered = basis === 'reader' ? [reading, ...readings] : readings.filter((each) => each !== reading);
    return (
      offered.length > 0 && (
        <Choices
          label={`Make ${name} as`}
          options={{
            '': basis === 'reader' ? 'Whatever Measure takes it for' : reading,
            ...Object.fromEntries(offered.map((each) => [each, each])),
          }}
          value={request.readings?.[name] ?? ''}
          onChange={(value) => onChange(withReading(request, name, value))}
        />
      )
    );
  };
  const all = finding?.arguments ?? [];
  const ownerOf = ({ about }: Choice): Argument | undefined =>
    all.find(({ name }) => about === name || about.split(/[^\w$]/)[0] === name);
  const loose = choices.filter((choice) => !ownerOf(choice));
  return (
    <details className="arguments">
      <summary>How the arguments are made</summary>
      {!finding && <p>{`Plot ${request.name} first, and they will be listed here.`}</p>}
      {finding && all.length + choices.length === 0 && <p>There is nothing to choose for this one.</p>}
      {all.map((argument) => (
        <div key={argument.name}>
          <p>
            <code>{argument.name}</code> is {argument.reading} <span>({BASES[argument.basis]})</span>
          </p>
          <div className="button-row">
            {readingOf(argument)}
            {choices.filter((choice) => ownerOf(choice) === argument).map(pinOf)}
          </div>
        </div>
      ))}
      {loose.length > 0 && <div className="button-row">{loose.map(pinOf)}</div>}
    </details>
  );
}
