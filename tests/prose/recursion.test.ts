import { countByTwoCalls, drumPatterns, factorial, folderSize, makeFolder, sumFromTo } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { readText } from '../../src/book/files.ts';
import { valueOf } from '../../src/book/value.ts';
import { library } from '../support/book.ts';
import { measure } from '../support/engine.ts';
import { sum } from '../support/properties.ts';
import { altered, pageOf, signed, word } from '../support/prose.ts';

/** The arguments of each call of the first function in `code`, which is cut off after `limit` calls. */
function callsOf(code, args, limit = 100) {
  const [declaration] = code.match(/function [^]*?\n *}/);
  const logged = declaration.replace('{', `{ if (calls.push([...arguments]) >= ${limit}) return 0;`);
  return valueOf(`((calls) => { (${logged})(${args}); return calls; })([])`, library);
}

test('base cases', async () => {
  const { says, figure, example, propsOf } = pageOf('recursion/base-cases');
  const { input, counts, watch } = figure('wall-of-cans');
  const { top, bottom } = input;
  says(`smaller wall takes ${sumFromTo(top + 1, bottom)} cans`);
  const endless = callsOf(readText('content/recursion/base-cases.mdx').split('```')[1], [top, bottom], 6);
  const [first, second, ...later] = endless.map((range) => range.join(' to '));
  says(`from ${first} asks about ${second}, which asks about ${later.join(', then ')}, until`);
  says(`It takes ${sumFromTo(bottom + 1, bottom)} cans, and we know`);
  says(`The loop added ${figure('wall-by-loop').watch('total')[1]} first`);
  says(`The recursion adds ${watch('low + rest').find(Boolean)} first`);
  says(`after ${word(counts.calls - 1)} others have come and gone`);
  says(`takes n + ${counts.calls - (bottom - top + 1)} calls`);

  says(`\`factorial(0)\` is ${factorial(0)}`);
  says(`arranged in exactly ${word(factorial(0))} way`);
  const stopsAtOne = callsOf(readText('content/recursion/examples/missed-base-case.ts'), [0], 3);
  says(`asks about ${stopsAtOne.slice(1).map(signed).join(', then ')}`);
  expect((await example('missed-base-case')).at(-1)).toContain('never reached');
  for (const invalid of [-1, 2.5]) expect(() => factorial(invalid)).toThrow('whole number');

  const { code } = propsOf('skipping-the-base');
  const neverEnding = [0, 5, 6].filter((row) => callsOf(code, [row]).length === 100);
  says(`\`everyOther(${neverEnding})\`', correct: true`);
  says(`It goes ${callsOf(code, [5], 4).map(signed).join(', ')} and steps over`);
  says(`It goes ${callsOf(code, [6]).join(', ')} and stops`);
  expect(callsOf(code.replace('===', '<='), [5])).toHaveLength(4);

  const { items, target } = figure('search-by-calls').input;
  for (const side of ['middle + 1', 'low, middle - 1']) {
    const call = `binarySearchRecursive(items, target, ${side}`;
    const dropping = altered('binarySearchRecursive', `return ${call}`, call);
    expect(dropping(items, target)).not.toBe(items.indexOf(target));
  }
});

test('the call stack', async () => {
  const { says, figure, example, propsOf } = pageOf('recursion/call-stack');
  const { counts, watch, frames } = figure('folder-frames');
  const [home] = watch('home');
  const [pics, music] = home.children;
  const [oslo] = pics.children[1].children;
  const [byLoops, byRecursion] = (await example('folder-sizes')).map((line) => parseInt(line.split(':')[1]));
  expect(byRecursion - byLoops).toBe(oslo.size);
  says(`\`total\` starts at ${watch('total')[1]}`);
  says(`gets back ${folderSize(pics)} for that folder`);
  says(`adds ${folderSize(music)} for \`music\`, and the function returns ${byRecursion}`);
  says(`there will be ${word(counts.calls)} calls`);

  const totalsOn = ({ drawings }) => drawings[1].description.match(/(?<=total = )\d+/g) ?? [];
  const tallest = frames.map(totalsOn).reduce((most, each) => (each.length > most.length ? each : most));
  says(`${word(tallest.length - 1)} other calls are halfway`);
  says(`${word(new Set(tallest).size)} variables named \`total\`, each with a different value`);
  says(`never holds more than ${word(tallest.length)}`);
  const inTrips = watch('folder.name === "trips" ? total : undefined').filter(Boolean);
  says(`with its \`total\` at ${inTrips[0]}. The returned ${folderSize(oslo)} takes`);
  says(`the line finishes with ${inTrips[1]}`);
  says(`would report ${altered('folderSize', 'total += folderSize', 'folderSize')(home)} MB`);

  const framesFor = altered(
    'folderSize',
    'total += folderSize(child)',
    'total = Math.max(total, folder.size + folderSize(child))',
  );
  const ofUnitSize = ({ name, children }) => makeFolder(name, 1, children.map(ofUnitSize));
  const thousand = Array.from({ length: 1000 }, () => makeFolder('more', 1));
  const crowded = makeFolder('home', 1, [...home.children, ...thousand]);
  const wide = makeFolder('wide', 1, thousand);
  says(`tallest stack would still be ${word(framesFor(ofUnitSize(crowded)))}`);
  says(`the recursion needs ${word(framesFor(wide))} frames`);

  const levels = callsOf(propsOf('down-and-back').code.replaceAll('trail += level;', ''), [1]).slice(0, -1);
  says(`frames are pushed: ${levels.join(', ')}`);
  says(`its own \`level\`: ${levels.toReversed().join(', ')}`);

  const order = (id) => [...new Set(figure(id).watch('folder.name').filter(Boolean))];
  says(`The recursion counted \`${order('folder-frames')[1]}\` right after`);
  const [, second, third] = order('pending-folders');
  says(`\`${second}\` came before \`${third}\``);
  const mostPending = altered(
    'folderSizeWithStack',
    'total += folder.size',
    'total = Math.max(total, pending.size + 1)',
  );
  const chain = thousand.reduce((inner) => makeFolder('backup', 1, [inner]));
  says(`chain, it never holds more than ${word(mostPending(chain))}`);
  expect(mostPending(wide)).toBe(thousand.length);
  expect((await example('endless-backup'))[0]).toContain('overflow');
});

test('branching recursion', async () => {
  const { says, figure, example, propsOf } = pageOf('recursion/branching');
  const { input, counts, watch } = figure('pattern-tree');
  const starts = watch('start');
  const finishedFirst = watch('counts.patterns')[starts.indexOf('.')];
  says(`${word(finishedFirst)} of the ${word(drumPatterns(input.length).length)} are finished`);
  const rows = [0, 1, 2, 3].map((depth) => new Set(starts.filter((start) => start?.length === depth)).size);
  const above = rows.slice(0, -1);
  says(`There is ${rows[0]} call at the top, then ${rows.slice(1).join(', then ')}`);
  says(`(${above.join(' + ')} = ${sum(above)})`);
  expect(counts.calls).toBe(2 ** (input.length + 1) - 1);
  expect(countByTwoCalls(input.length)).toBe(counts.patterns);

  const calls = (await example('count-the-calls')).flatMap((line) => line.match(/\d+(?= calls)/) ?? []);
  const [once10, twice10, once20, twice20] = calls.slice(2).map(Number);
  says(`cost one function ${word(once20 - once10)} more calls`);
  expect(twice20 / twice10 / 1000).toBeCloseTo(1, 1);
  says(`20 beats take ${word(Math.round(twice20 / 1e6))} million calls`);
  const years = (2 ** (64 + 1) - 1) / 1e8 / (365.25 * 24 * 60 * 60);
  says(`over ${word(Math.floor(years / 10_000) * 10)} thousand years`);
  const { points } = await measure(readText('content/recursion/examples/two-calls-or-one.ts'), 'own');
  expect(points.at(-1).steps / 1e6).toBeCloseTo(1, 0);

  const heights = figure('tree-and-stack').frames.map(
    ({ drawings }) => drawings[1].description.split('beats =').length - 1,
  );
  says(`at most n + ${Math.max(...heights) - input.length} frames`);

  const halves = callsOf(propsOf('two-halves').code, [256], Infinity);
  says(`There are about ${Math.round(halves.length / 256)}n calls`);
  expect(new Set(halves.flat()).size - 1).toBe(Math.log2(256));
});
