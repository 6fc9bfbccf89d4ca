import type { Work } from './work.ts';

type Answer = Work['answers'];

const DAY = 86_400_000;
/** Days until a missed question comes back, growing each time it is answered right. */
export const REVIEW_DAYS = [1, 3, 7, 21];

/** A miss starts the ladder over. A right answer climbs it only once it is due. */
export function answered(previous: Answer | undefined, answer: string, isRight: boolean, at: number): Answer {
  const onRung = (rung: number): Answer['review'] =>
    rung < REVIEW_DAYS.length ? { rung, due: at + REVIEW_DAYS[rung] * DAY } : undefined;
  const { review, rightAnswer, isLapsed } = previous ?? {};
  if (!isRight) return { answer, at, rightAnswer, isLapsed, review: onRung(0) };
  return {
    answer,
    at,
    rightAnswer: answer,
    review: review && review.due <= at ? onRung(review.rung + 1) : review,
  };
}
