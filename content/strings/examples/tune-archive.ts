import {
  commonPrefixLengths,
  longestRepeatedSubstring,
  searchSuffixArray,
  suffixArrayByDoubling,
} from 'stepwise-dsa';

const tune = 'GABGAGAB';
const suffixes = suffixArrayByDoubling(tune);
console.log('suffix array:', suffixes.join(' '));
console.log('LCP array:', commonPrefixLengths(tune, suffixes).join(' '));

for (const phrase of ['GA', 'AB', 'BA']) {
  console.log(`${phrase} starts at`, searchSuffixArray(tune, suffixes, phrase));
}

for (const text of [tune, 'GAGAGA']) {
  console.log(`${text} repeats`, longestRepeatedSubstring(text));
}
