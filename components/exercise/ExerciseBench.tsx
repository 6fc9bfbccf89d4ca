import { Suspense, useMemo, useState, type ReactNode } from 'react';
import type { Checkable } from '../../src/engine/grade/check.ts';
import { ATTEMPT_FILE, describeVerdict, type Sample, type Verdict } from '../../src/engine/grade/verdict.ts';
import { ProblemError } from '../../src/engine/problem.ts';
import { passes } from '../../src/storage/work.ts';
import { Button } from '../common/Button.tsx';
import { Sentence } from '../common/Sentence.tsx';
import { useStored } from '../common/use-stored.ts';
import { lazyView } from '../workbench/lazy-view.tsx';
import { prefetch } from '../workbench/use-job.ts';
import { Workbench, type Bench } from '../workbench/Workbench.tsx';
import { FailedCaseView } from './FailedCaseView.tsx';
import { SampleField } from './SampleField.tsx';
import { useSample } from './use-sample.ts';

const VerdictPlot = lazyView('The plot', () => import('./VerdictPlot.tsx'));
const prefetchExercise = (): void =>
  prefetch(({ loadChecker, loadSampler }) => Promise.all([loadSampler(), loadChecker()]));

interface Props {
  id: string;
  starter: string;
  exercise: Checkable;
  samples: Sample[];
  children?: ReactNode;
}

export function ExerciseBench({ id, starter, exercise, samples, children }: Props): ReactNode {
  const files = useMemo(() => ({ [ATTEMPT_FILE]: starter }), [starter]);
  const [verdict, setVerdict] = useState<Verdict & { code: string }>();
  const pass = useStored(() => passes.get(id));
  const sample = useSample(id, exercise.name, samples);

  const checkButton = ({ open, actions }: Bench): ReactNode => {
    const code = open.files[ATTEMPT_FILE];
    const onClick = (): void => {
      setVerdict(undefined);
      actions.start('Checking…', async ({ loadChecker }, options) => {
        const { checkInSandbox } = await loadChecker();
        const result = await checkInSandbox(exercise, code, options);
        setVerdict({ ...result, code });
        if (result.outcome === 'passed') passes.set(id, { code, at: Date.now() });
        // Thrown on, so that the editor marks the line.
        if (result.problem?.line) throw new ProblemError(result.problem);
        return '';
      });
    };
    return (
      <Button icon="check" look="primary" onClick={onClick}>
        Check
      </Button>
    );
  };

  const footer = ({ open, actions }: Bench): ReactNode => {
    const replay = verdict?.failedCase?.replay;
    return (
      <>
        <div className="verdict" data-outcome={verdict?.outcome}>
          <p role="status">{verdict && <Sentence text={describeVerdict(verdict)} />}</p>
          {verdict?.failedCase && <FailedCaseView {...verdict.failedCase} />}
          {replay && (
            <Button icon="steps" onClick={() => actions.replay(replay)}>
              Step through this case
            </Button>
          )}
          {verdict?.series && (
            <Suspense>
              <VerdictPlot {...verdict} series={verdict.series} />
            </Suspense>
          )}
        </div>
        {pass && pass.code !== open.files[ATTEMPT_FILE] && (
          <p className="notice controls">
            {pass.isLapsed ? 'Your code that once passed is kept.' : 'Your passing code is kept.'}{' '}
            <Button look="quiet" onClick={() => open.replace({ [ATTEMPT_FILE]: pass.code })}>
              Bring it back
            </Button>
          </p>
        )}
      </>
    );
  };

  return (
    <Workbench
      id={id}
      files={files}
      mainButton={checkButton}
      footer={footer}
      input={<SampleField {...sample} />}
      addedCall={sample.addedTo}
      onApproach={prefetchExercise}
    >
      {children}
    </Workbench>
  );
}
