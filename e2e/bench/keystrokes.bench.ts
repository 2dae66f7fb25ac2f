import { readFileSync } from 'node:fs';
import { Editor } from '../support/editor';
import { withDriven } from './support/launch';
import { scriptPlugin, userFolderWith } from './support/plugins';
import { activityOf } from './support/processes';
import { numberOption, printTable, printTarget, summary } from './support/report';
import { KB, MB, writeSampleC } from './support/sample-c';
import { interleave, median, percentile } from './support/statistics';
import { monaco, potamus } from './support/subjects';
import { typeAndMeasure } from './support/typing';

const KEYS = numberOption('keys', 200);
const SIZES = Object.entries({ '10 KB': 10 * KB, '10 MB': 10 * MB, '100 MB': 100 * MB }).filter(
  ([, bytes]) => bytes <= numberOption('largest-mb', 100) * MB,
);

/** The empty line between two functions that is nearest after the middle. */
function middleLine(file: string): number {
  const lines = readFileSync(file, 'latin1').split('\n');
  return lines.indexOf('', lines.length >> 1) + 1;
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

const measures = SIZES.flatMap(([size, bytes]) => {
  const file = writeSampleC(bytes);
  const line = middleLine(file);
  return [
    [`Monaco, ${size}`, () => inMonaco(file, line)],
    [`Potamus, ${size}`, () => inPotamus(file, line)],
    [`Potamus, plugin looping, ${size}`, () => besideEndlessLoop(file, line)],
  ];
});
// The sizes take turns too, since they are compared with each other.
const samples = await interleave<number[]>(numberOption('rounds', 3), Object.fromEntries(measures));
const at = (name: string, rank: number) => samples[name].map((work) => percentile(work, rank));
const worst = (name: string, size: string) => median(at(`${name}, ${size}`, 99));

printTable([
  ['Work per keystroke', 'Median, ms', '99th percentile, ms'],
  ...Object.keys(samples).map((name) => [name, summary(at(name, 50), 1), summary(at(name, 99), 1)]),
]);
for (const [size] of SIZES) {
  const alone = worst('Potamus', size);
  printTarget(`${size}, against Monaco`, alone / worst('Monaco', size), 1);
  printTarget(`${size}, with a plugin in an endless loop`, worst('Potamus, plugin looping', size) / alone, 1.2);
}
// "Flat" is taken to mean within a quarter.
const [smallest, ...larger] = SIZES.map(([size]) => size);
for (const size of larger) {
  printTarget(`${size} against ${smallest}`, worst('Potamus', size) / worst('Potamus', smallest), 1.25);
}
