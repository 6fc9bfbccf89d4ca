import { HashTable } from 'stepwise-dsa';

// lemon, melon and grape all hash to slot 3.
const prices = new HashTable<number>();
prices.set('lemon', 40);
prices.set('melon', 250);

console.log('grape:', prices.get('grape'));

prices.set('lemon', 45);
console.log('lemon:', prices.get('lemon'), 'size:', prices.size);

prices.delete('grape');
console.log('melon:', prices.get('melon'), 'size:', prices.size);
