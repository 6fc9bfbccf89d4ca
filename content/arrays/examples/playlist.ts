const songs = ['Rain', 'Echo', 'Blue', 'Home', 'Gold'];

console.log('Home is at', songs.indexOf('Home'));

// At index 2, delete 0 songs and insert Wild.
songs.splice(2, 0, 'Wild');
// At index 1, delete 1 song.
songs.splice(1, 1);
console.log(songs.join(' '));

songs.push('Moon');
songs.unshift('Dawn');
console.log(songs.join(' '));

songs.pop();
songs.shift();
console.log(songs.join(' '));
