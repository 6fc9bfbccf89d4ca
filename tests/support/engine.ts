import { commissionWith } from '../../src/book/example.ts';
import { compile } from '../../src/engine/compile/compile.ts';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { printedText } from '../../src/engine/run/output.ts';
import { library, PATIENT } from './book.ts';

export const programOf = (code, mode, files = {}) =>
  compile({ entry: 'main.ts', files: { 'main.ts': code, ...files } }, library, mode);

export async function run(code, files) {
  const output = [];
  try {
    await performInNode(
      { kind: 'run', program: programOf(code, 'run', files), milliseconds: 60_000 },
      { ...PATIENT, onOutput: ({ text }) => output.push(text) },
    );
    return { output };
  } catch (error) {
    return { output, problem: error.problem };
  }
}

/** What Run and Step through print, as a terminal shows it, and what stopped them. */
export async function printedInBothModes(code, files) {
  const output = [];
  const problem = await performInNode(
    { kind: 'run', program: programOf(code, 'run', files), milliseconds: 60_000 },
    { ...PATIENT, onOutput: (entry) => output.push(entry) },
  ).catch((error) => error.problem);
  const traced = await performInNode({ kind: 'trace', program: programOf(code, 'trace', files) }, PATIENT);
  return [{ output, problem }, traced].map((each) => ({
    text: printedText(each.output),
    problem: each.problem,
  }));
}

export const trace = (code) => performInNode({ kind: 'trace', program: programOf(code, 'trace') }, PATIENT);

/** The findings for what the file is about, or for the subject that `request` names. */
export async function findingsOf(code, request = {}, files = {}) {
  const commission = await commissionWith(library, {
    entry: 'main.ts',
    files: { ...files, 'main.ts': code },
  });
  const requests = [{ ...commission.requests[0], ...request }];
  const [{ findings }] = await performInNode({ kind: 'measure', ...commission, requests }, PATIENT);
  return findings;
}

/** The first finding, with the classes that the reader is shown as `time` and `space`. */
export async function measure(code, request) {
  const [finding] = await findingsOf(code, request);
  return { ...finding, time: timeIn(finding), space: finding.space?.growth };
}

export const timeIn = ({ doubt, worst }) => (doubt ? undefined : worst.series.time);
