import { useState, type ReactNode } from 'react';
import type { Request } from '../../src/engine/measure/report.ts';
import type { Measurement } from '../../src/sandbox/measurer.ts';
import { Button } from '../common/Button.tsx';
import { Choices } from '../common/Choices.tsx';
import { ArgumentSettings } from './ArgumentSettings.tsx';
import { isSameRequest, type Result } from './results.ts';
import { openChoices, optionsOf, pinnedIn, withPin } from './settings.ts';

interface Props {
  measurement: Measurement;
  /** The form starts over whenever its request is another. */
  picked: Result;
  onMeasure(requests: Request[]): void;
}

const MOST_REQUESTS = 4;
const OWN_INPUT = 'own';

export function RequestForm({ measurement: { plan, requests }, picked, onMeasure }: Props): ReactNode {
  const [request, setRequest] = useState(picked.request);
  const [origin, setOrigin] = useState(picked.request);
  if (origin !== picked.request) {
    setOrigin(picked.request);
    setRequest(picked.request);
  }

  const finding = request.name === picked.request.name ? picked.finding : undefined;
  const [first, ...rest] = openChoices(finding);
  const usesOwnInput = plan.hasInput && !request.ignoresInput;
  const inputs = optionsOf(first, rest.length > 0 && first.about ? `${first.about}: ` : '');
  const chooseInput = (value: string): void => {
    if (value === OWN_INPUT) return setRequest({ name: request.name });
    setRequest({ ...(first ? withPin(request, first, value) : request), ignoresInput: plan.hasInput });
  };
  const measure = (others: Request[]): void => onMeasure([...others.slice(1 - MOST_REQUESTS), request]);

  return (
    <div className="request-form">
      <div className="button-row">
        <Choices
          label="Function"
          options={Object.fromEntries(plan.subjects.map(({ name }) => [name, name]))}
          value={request.name}
          onChange={(name) => setRequest({ name })}
        />
        <Choices
          label="Input"
          options={plan.hasInput ? { [OWN_INPUT]: 'input(n)', ...inputs } : inputs}
          value={usesOwnInput ? OWN_INPUT : pinnedIn(request, first)}
          onChange={chooseInput}
        />
      </div>
      {!usesOwnInput && <ArgumentSettings finding={finding} request={request} onChange={setRequest} />}
      <div className="button-row">
        <Button onClick={() => measure([])}>Plot this</Button>
        <Button onClick={() => measure(requests.filter((other) => !isSameRequest(other, request)))}>
          Add to the plot
        </Button>
      </div>
    </div>
  );
}
