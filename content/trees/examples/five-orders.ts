import { avlTreeFrom, inOrderValues, levelOrderValues } from 'stepwise-dsa';

const root = avlTreeFrom([50, 30, 70, 65, 60]);

console.log('orders kept:', inOrderValues(root));
console.log('level by level:', levelOrderValues(root));
