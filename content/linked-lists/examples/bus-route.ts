import { LinkedList } from 'stepwise-dsa';

const route = new LinkedList<string>();
const show = (label: string): void => console.log(label, [...route]);

route.insertAt(0, 'Oak');
show('into an empty list:');
route.insertAt(0, 'Elm');
show('at the front:');
route.insertAt(route.size, 'Ash');
show('at the end:');
console.log('Ash is at index', route.indexOf('Ash'));

route.deleteAt(route.size - 1);
show('without the last:');
route.deleteAt(0);
show('without the first:');
route.deleteAt(0);
show('without the only one:');
console.log('Ash is at index', route.indexOf('Ash'));
