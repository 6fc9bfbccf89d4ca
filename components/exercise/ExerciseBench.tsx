import { Suspense, useMemo, useState, type ReactNode } from 'react';
import type { Checkable } from '../../src/engine/grade/check.ts';
import { ATTEMPT_FILE, describeVerdict, type Verdict } from '../../src/engine/grade/verdict.ts';
import { ProblemError } from '../../src/engine/problem.ts';
import { passes } from '../../src/storage/work.ts';
import { Button } from '../common/Button.tsx';
import { Sentence } from '../common/Sentence.tsx';
import { useStored } from '../common/use-stored.ts';
import { lazyView } from '../workbench/lazy-view.tsx';
import { prefetch } from '../workbench/use-job.ts';
import { Workbench, type Bench } from '../workbench/Workbench.tsx';
import { FailedCaseView } from './FailedCaseView.tsx';

const VerdictPlot = lazyView('The plot', () => import('./VerdictPlot.tsx'));
const prefetchCheck = (): void => prefetch(({ loadChecker }) => loadChecker());

interface Props {
  id: string;
  starter: string;
  exercise: Checkable;
  children?: ReactNode;
}

export function ExerciseBench({ id, starter, exercise, children }: Props): ReactNode {
  const files = useMemo(() => ({ [ATTEMPT_FILE]: starter }), [starter]);
  const [verdict, setVerdict] = useState<Verdict & { code: string }>();
  const pass = useStored(() => passes.get(id));

  const checkButton = ({ open, start }: Bench): ReactNode => {
    const code = open.files[ATTEMPT_FILE];
    const onClick = (): void => {
      setVerdict(undefined);
      start('Checking…', async ({ loadChecker }, options) => {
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

  const footer = ({ open, stepThrough }: Bench): ReactNode => {
    const replay = verdict?.failedCase?.replay;
    return (
      <>
        <div className="verdict" data-outcome={verdict?.outcome}>
          <p role="status">{verdict && <Sentence text={describeVerdict(verdict)} />}</p>
          {verdict?.failedCase && <FailedCaseView {...verdict.failedCase} />}
          {replay && (
            <Button icon="steps" onClick={() => stepThrough(replay)}>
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
    <Workbench id={id} files={files} mainButton={checkButton} footer={footer} onApproach={prefetchCheck}>
      {children}
    </Workbench>
  );
}
