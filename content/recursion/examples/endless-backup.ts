import { folderSize, folderSizeWithStack, makeFolder } from 'stepwise-dsa';

let backup = makeFolder('backup', 1);
for (let depth = 1; depth < 100_000; depth++) {
  backup = makeFolder('backup', 1, [backup]);
}

try {
  console.log('call stack:', folderSize(backup), 'MB');
} catch {
  console.log('call stack: overflow');
}
console.log('our own stack:', folderSizeWithStack(backup), 'MB');
