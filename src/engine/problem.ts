export type ProblemKind =
  'syntax' | 'import' | 'error' | 'stack' | 'time' | 'steps' | 'output' | 'memory' | 'stopped';

export interface Place {
  file: string;
  line: number;
}

/** Why a program did not finish, in words meant for the reader. */
export interface Problem extends Partial<Place> {
  kind: ProblemKind;
  message: string;
  /** The program asked for something that only another place has, such as input. */
  isUnavailable?: true;
}

export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(describeProblem(problem));
    this.problem = problem;
  }
}

export function describeProblem({ message, file, line }: Problem): string {
  return file && line ? `${message} (${file}, line ${line})` : message;
}
