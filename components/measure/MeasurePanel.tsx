import { useState, type ReactNode } from 'react';
import type { Measurable } from '../../src/engine/compile/measurable.ts';
import { bigO } from '../../src/engine/measure/growth.ts';
import { inputLabel, inputsFor, type InputKind } from '../../src/engine/measure/inputs.ts';
import type { Subject } from '../../src/engine/measure/measure.ts';
import type { Series } from '../../src/engine/measure/series.ts';
import { describeProblem } from '../../src/engine/problem.ts';
import { urlOf } from '../../src/links/urls.ts';
import { Button } from '../common/Button.tsx';
import { GrowthChart } from './GrowthChart.tsx';
import { GrowthTable } from './GrowthTable.tsx';

export interface Measurement extends Measurable {
  subjects: Subject[];
  series: Series[];
}

interface Props {
  measurement: Measurement;
  onMeasure(subjects: Subject[]): void;
  onClose(): void;
}

const MOST_SERIES = 4;

function Finding({ series: { label, time, space, points, cutBy, refusal } }: { series: Series }): ReactNode {
  const hasFailed = cutBy && cutBy.kind !== 'steps' && cutBy.kind !== 'stack';
  return (
    <div className="finding">
      <span>{label}</span>
      {points.length > 0 && (
        <>
          <b>{`Time: ${bigO(time)}`}</b> <b>{`Extra space: ${bigO(space)}`}</b>
        </>
      )}
      {refusal && <small>{refusal}</small>}
      {time === '1' && (
        <small>If you expected more, the function may be stopping early on this input. Try another.</small>
      )}
      {cutBy && (
        <small>
          {hasFailed || points.length === 0
            ? `At n = ${cutBy.n} it failed. ${describeProblem(cutBy)}`
            : `Sizes from ${cutBy.n} up are left out: they take too many ${cutBy.kind === 'steps' ? 'steps' : 'nested calls'}.`}
        </small>
      )}
    </div>
  );
}

export default function MeasurePanel({ measurement, onMeasure, onClose }: Props): ReactNode {
  const { functions, hasInput, subjects, series } = measurement;
  const [choice, setChoice] = useState<Subject>(subjects.at(-1) ?? { name: functions[0], input: 'random' });
  const kinds = inputsFor(measurement, choice.name);
  const others = subjects.filter(({ name, input }) => name !== choice.name || input !== choice.input);
  const plotted = series.filter(({ points }) => points.length > 1);
  const chooseFunction = (name: string): void => {
    const suited = inputsFor(measurement, name);
    setChoice({ name, input: suited.includes(choice.input) ? choice.input : suited[0] });
  };
  return (
    <section className="panel" aria-label="Measurement">
      <div className="panel-head">
        <div className="findings" role="status">
          {series.map((each, index) => (
            <Finding key={index} series={each} />
          ))}
          {functions.length === 0 &&
            'There is no function here to measure. Write one, then press Measure again.'}
        </div>
        <Button icon="close" label="Close the measurement" look="quiet" onClick={onClose} />
      </div>
      {plotted.length > 0 && (
        <>
          <div className="growth">
            <GrowthChart series={plotted} resource="time" />
            <GrowthChart series={plotted} resource="space" />
          </div>
          <GrowthTable series={plotted} resources={['time', 'space']} />
        </>
      )}
      {functions.length > 0 && (
        <div className="button-row measure-choice">
          <label className="field">
            Function
            <select value={choice.name} onChange={(event) => chooseFunction(event.target.value)}>
              {functions.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
          <label className="field">
            Input
            <select
              value={choice.input}
              onChange={(event) => setChoice({ ...choice, input: event.target.value as InputKind })}
            >
              {kinds.map((kind) => (
                <option key={kind} value={kind}>
                  {inputLabel(kind)}
                </option>
              ))}
            </select>
          </label>
          <Button onClick={() => onMeasure([choice])}>Plot this</Button>
          <Button onClick={() => onMeasure([...others.slice(1 - MOST_SERIES), choice])}>
            Add to the plot
          </Button>
        </div>
      )}
      <p className="fine-print">
        A class is evidence from these inputs, not a proof: another input may cost more.
        {!hasInput && ' To choose the arguments yourself, export input(n) and return them in a list.'}{' '}
        <a href={urlOf('cost-model/')}>How steps are counted</a>
      </p>
    </section>
  );
}
