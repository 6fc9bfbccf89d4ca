import { gridPathsByTable } from 'stepwise-dsa';

const floors = {
  'the warehouse': ['...#.', '.#...', '.....', '..#..'],
  'no shelves': ['.....', '.....', '.....', '.....'],
  'a blocked start': ['#..', '...'],
  'a blocked end': ['...', '..#'],
  'one square': ['.'],
};

for (const [name, floor] of Object.entries(floors)) {
  console.log(`${name}: ${gridPathsByTable(floor)}`);
}
