import Exercise from '../exercise/Exercise.astro';
import Diagram from '../figure/Diagram.astro';
import Figure from '../figure/Figure.astro';
import PracticeRound from '../interview/PracticeRoundCard.astro';
import Worksheet from '../interview/WorksheetCard.astro';
import Growth from '../measure/Growth.astro';
import Question from '../question/Question.astro';
import Example from '../workbench/Example.astro';
import Aside from './Aside.astro';
import CostTable from './CostTable.astro';
import Link from './Link.astro';
import Listing from './Listing.astro';
import PlainTable from './PlainTable.astro';
import Table from './Table.astro';
import Term from './Term.astro';
import Value from './Value.astro';

/** What MDX can use without importing it. */
export const components = {
  a: Link,
  table: PlainTable,
  Aside,
  Choice: Question,
  CostTable,
  Diagram,
  Example,
  Exercise,
  Figure,
  Growth,
  Listing,
  Order: Question,
  PracticeRound,
  Predict: Question,
  Table,
  Term,
  Value,
  WhatNext: Question,
  Worksheet,
};
