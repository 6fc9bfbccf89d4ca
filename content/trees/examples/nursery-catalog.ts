import {
  inOrderValues,
  searchTreeFrom,
  treeDelete,
  treeInsert,
} from 'stepwise-dsa';

const plants = ['Mint', 'Kale', 'Rue', 'Dill', 'Leek', 'Sage'];
let stock = searchTreeFrom(plants);
const catalog = (): string => inOrderValues(stock).join(', ');
console.log('morning:', catalog());

stock = treeInsert(stock, 'Pea');
stock = treeInsert(stock, 'Fig');
console.log('after a delivery:', catalog());

stock = treeDelete(stock, 'Mint');
console.log('Mint sells out:', catalog());

stock = treeInsert(stock, 'basil');
console.log('a hasty entry:', catalog());
