import { mergeSortBy } from 'stepwise-dsa';

const cards = [
  { minute: 38, bird: 'swan' },
  { minute: 15, bird: 'heron' },
  { minute: 4, bird: 'grebe' },
  { minute: 15, bird: 'coot' },
  { minute: 9, bird: 'teal' },
];

for (const card of mergeSortBy(cards, (each) => each.minute)) {
  console.log(card.minute, card.bird);
}
