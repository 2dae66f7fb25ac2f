// npm run bench -- keystrokes [--rounds=N] [--keys=N] [--interval=MS] [--largest-mb=N]
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Editor } from '../support/editor';
import { withDriven } from './support/launch';
import { scriptPlugin, userFolderWith } from './support/plugins';
import { activityOf } from './support/processes';
import { writeRealC } from './support/real-c';
import { numberOption, printTable, printTarget, summary } from './support/report';
import { KB, MB } from './support/sample-c';
import { scratchFolder } from './support/scratch';
import { interleave, median, percentile } from './support/statistics';
import { monaco, potamus } from './support/subjects';
import { typeAndMeasure } from './support/typing';

const KEYS = numberOption('keys', 200);
const SIZES = Object.entries({ '10 KB': 10 * KB, '10 MB': 10 * MB, '100 MB': 100 * MB }).filter(
  ([, bytes]) => bytes <= numberOption('largest-mb', 100) * MB,
);

/** The empty line between two functions that is nearest after the middle. */
function middleLine(file: string): number {
  const text = readFileSync(file, 'latin1');
  return text.slice(0, text.indexOf('\n}\n\n', text.length >> 1)).split('\n').length + 2;
}

async function inMonaco(file: string, line: number) {
  const subject = await monaco(file);
  return withDriven(subject, async (page) => {
    await page.waitForSelector(subject.editable, { state: 'attached' });
    await page.evaluate(
      `peer.view.setPosition({ lineNumber: ${line}, column: 1 }); peer.view.revealLineInCenter(${line})`,
    );
    return typeAndMeasure(page, KEYS);
  });
}

function inPotamus(file: string, line: number) {
  const subject = potamus(`${file}:${line}`);
  return withDriven(subject, async (page) => {
    await page.waitForSelector(subject.editable);
    return typeAndMeasure(page, KEYS);
  });
}

function besideEndlessLoop(file: string, line: number) {
  const subject = potamus(`${file}:${line}`, userFolderWith({ 'loop.hejs': scriptPlugin('loop', 'for (;;) {}') }));
  return withDriven(subject, async (page, app) => {
    await page.waitForSelector(subject.editable);
    await (await new Editor(app, page).ready()).command('Bench.Scriptloop');
    const work = await typeAndMeasure(page, KEYS);
    if ((await activityOf(app.process().pid, 1)).cpuMs < 100) throw new Error('The plugin was not looping to the end.');
    return work;
  });
}

/** 10 KB of this project's TypeScript, among the files that it imports, in a repository. */
function writeProject(): string {
  const project = scratchFolder();
  const file = path.join(project, 'typed.ts');
  cpSync('src-shared/base', project, { recursive: true, filter: (one) => !one.endsWith('.test.ts') });
  writeFileSync(file, ['xml.ts', 'encodings.ts'].map((name) => readFileSync(path.join(project, name))).join('\n'));
  writeFileSync(path.join(project, 'tsconfig.json'), '{ "compilerOptions": { "lib": ["es2024", "dom"] } }');
  const git = (...args: string[]) => execFileSync('git', args, { cwd: project });
  git('init', '--quiet');
  git('add', '.');
  git('-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', 'commit', '--quiet', '-m', 'Start');
  return file;
}

function inProject(file: string, line: number, hasServer: boolean) {
  const userDir = scratchFolder();
  mkdirSync(path.join(userDir, 'user'));
  const settings = { version: 1, 'languageServers.enabled': hasServer };
  writeFileSync(path.join(userDir, 'user/settings.json'), JSON.stringify(settings));
  const subject = potamus(`${file}:${line}`, userDir);
  return withDriven({ ...subject, args: [...subject.args, '--trust', path.dirname(file)] }, async (page) => {
    await page.waitForSelector(subject.coloured);
    // Each feature shows by its mark that it is at work.
    await page.keyboard.type('missing; /* mispeled */\n');
    for (const mark of ['.cm-git-added', '.misspelled', ...(hasServer ? ['.cm-lintRange-error'] : [])]) {
      await page.waitForSelector(mark);
    }
    return await typeAndMeasure(page, KEYS);
  });
}

const source = writeProject();
const inTypeScript = {
  'Monaco, TypeScript': () => inMonaco(source, middleLine(source)),
  'Potamus, git marks and spelling': () => inProject(source, middleLine(source), false),
  'Potamus, also a language server': () => inProject(source, middleLine(source), true),
};
const measures = SIZES.flatMap(([size, bytes]) => {
  const file = writeRealC(bytes);
  const line = middleLine(file);
  return [
    [`Monaco, ${size}`, () => inMonaco(file, line)],
    [`Potamus, ${size}`, () => inPotamus(file, line)],
    [`Potamus, plugin looping, ${size}`, () => besideEndlessLoop(file, line)],
  ];
});
// The sizes take turns too, since they are compared with each other.
const samples = await interleave<number[]>(numberOption('rounds', 3), {
  ...Object.fromEntries(measures),
  ...inTypeScript,
});
const at = (name: string, rank: number) => samples[name].map((work) => percentile(work, rank));
const usual = (name: string) => median(at(name, 50));
const worst = (name: string, size: string) => median(at(`${name}, ${size}`, 99));

printTable([
  ['Work per keystroke', 'Median, ms', '99th percentile, ms'],
  ...Object.keys(samples).map((name) => [name, summary(at(name, 50), 1), summary(at(name, 99), 1)]),
]);
const allOn = usual('Potamus, also a language server');
printTarget('Median at 10 KB, against Monaco', usual('Potamus, 10 KB') / usual('Monaco, 10 KB'), 0.8);
printTarget('Median with a server, git marks and spelling, against Monaco', allOn / usual('Monaco, TypeScript'), 1);
printTarget('Median with a server, against none', allOn / usual('Potamus, git marks and spelling'), 1.15);
for (const [size] of SIZES) {
  const alone = worst('Potamus', size);
  printTarget(`99th percentile at ${size}, against Monaco`, alone / worst('Monaco', size), 1);
  printTarget(
    `99th percentile at ${size}, with a plugin in an endless loop`,
    worst('Potamus, plugin looping', size) / alone,
    1.2,
  );
}
// "Flat" is taken to mean within a quarter.
const [smallest, ...larger] = SIZES.map(([size]) => size);
for (const size of larger) {
  printTarget(
    `99th percentile at ${size}, against ${smallest}`,
    worst('Potamus', size) / worst('Potamus', smallest),
    1.25,
  );
}
