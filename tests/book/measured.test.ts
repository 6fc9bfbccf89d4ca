import { describe, expect, test } from 'vitest';
import { commissionWith, tabsOf } from '../../src/book/example.ts';
import { readText } from '../../src/book/files.ts';
import { selectedChapters } from '../../src/book/outline.ts';
import { parsePage } from '../../src/book/page-source.ts';
import { compile } from '../../src/engine/compile/compile.ts';
import { performInNode } from '../../src/engine/hosts/node.ts';
import { library, PATIENT } from '../support/book.ts';
import { timeIn } from '../support/engine.ts';
import { STANDALONE_CLASSES, TAUGHT_CLASSES } from './taught-classes.ts';

const examplesOf = ({ id, sections }) =>
  [`${id}/index`, ...sections]
    .flatMap((page) => parsePage(readText(`content/${page}.mdx`)).tags)
    .flatMap(({ component, props }) => (component === 'Example' ? props : []));

function workspaceOf(path) {
  const entry = path.split('/').at(-1);
  return { entry, files: tabsOf(entry, readText(path), library) };
}

/** What the first press of Measure finds. */
async function firstFindings(workspace, measures) {
  const commission = await commissionWith(library, workspace);
  const requests = measures ? [{ name: measures }] : commission.requests;
  const [{ findings }] = await performInNode({ kind: 'measure', ...commission, requests }, PATIENT);
  return findings;
}

const classesIn = (finding) => ({
  worst: timeIn(finding) ?? finding.doubt,
  typical: finding.typical?.series.time,
  space: finding.space?.growth,
});

async function replayFault({ entry, files }, { name, worst }) {
  // A function that the example made while it ran has no source to put in a call.
  if (/ƒ[,)]/.test(worst?.sample)) return undefined;
  if (!worst?.replay) return `${name} has no input to step through.`;
  const program = compile(
    { entry, files: { ...files, [entry]: `${files[entry]}\n${worst.replay}` } },
    library,
    'run',
  );
  try {
    await performInNode({ kind: 'run', program, milliseconds: PATIENT.watchdogMilliseconds }, PATIENT);
    return undefined;
  } catch (error) {
    return `${error.message} in ${worst.replay}`;
  }
}

async function expectTaught(path, taught, measures) {
  const workspace = workspaceOf(path);
  const findings = await firstFindings(workspace, measures);
  const found = Object.fromEntries(findings.map((finding) => [finding.name, classesIn(finding)]));
  for (const [name, classes] of Object.entries(taught))
    expect.soft(found[name], name).toMatchObject(typeof classes === 'string' ? { worst: classes } : classes);
  for (const finding of findings) expect.soft(await replayFault(workspace, finding)).toBeUndefined();
}

describe.each(selectedChapters.map((chapter) => [chapter.id, chapter]))('%s', (id, chapter) => {
  const offered = examplesOf(chapter).filter(({ measures }) => measures !== false);
  const taught = TAUGHT_CLASSES[id] ?? {};

  test('the table lists exactly the examples that offer Measure', () => {
    expect(Object.keys(taught).sort()).toEqual(offered.map(({ file }) => file).sort());
  });

  test.for(offered.map(({ file, measures }) => [file, measures]))(
    '%s gets the class that its section teaches, on an input that can be replayed',
    ([file, measures]) => expectTaught(`content/${id}/examples/${file}.ts`, taught[file] ?? {}, measures),
  );
});

test.for(Object.entries(STANDALONE_CLASSES))('the %s code gets its class', ([name, taught]) =>
  expectTaught(`content/${name}.ts`, taught),
);
