// Tokenizes the same C with the bundled schema and with vscode-textmate, in one process.
// `--file=PATH` measures a file of your own instead of SQLite's amalgamation.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Catalogue } from '../../src-main/languages/catalogue';
import { required } from '../../src-shared/base/errors';
import { analyse } from '../../src-shared/syntax/structure/analyse';
import { Tokenizer } from '../../src-shared/syntax/tokenizer/tokenizer';
import { numberOption, printTable, printTarget, summary } from './support/report';
import { realC } from './support/real-c';
import { MB } from './support/sample-c';
import { interleave, median } from './support/statistics';

const load = createRequire(path.resolve('package.json'));
const textmate: typeof import('vscode-textmate') = load('vscode-textmate');
const oniguruma: typeof import('vscode-oniguruma') = load('vscode-oniguruma');

await oniguruma.loadWASM(readFileSync(load.resolve('vscode-oniguruma/release/onig.wasm')));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(readFileSync('node_modules/tm-grammars/grammars/c.json', 'utf8')),
});
const grammar = required(await registry.loadGrammar('source.c'), 'the TextMate grammar for C');
const language = required(new Catalogue(['syntaxes']).library.language('c'), 'the bundled C schema');

const given = process.argv.find((arg) => arg.startsWith('--file='))?.slice('--file='.length);
const sample = (given ? readFileSync(given) : realC(9 * MB)).toString().replace(/\r\n?/g, '\n');
const start = sample.slice(0, Math.max(sample.indexOf('\n}\n', MB) + 2, MB));
const tenfold = Buffer.from(`${start}\n`.repeat(10)).toString();

function withTextmate(text: string) {
  let stack = textmate.INITIAL;
  for (const line of text.split('\n')) stack = grammar.tokenizeLine2(line, stack).ruleStack;
}

const tokenizer = new Tokenizer(language);

/** In MB/s of processor time, which other programs on the machine disturb less than they do the clock. */
function speed(text: string, work: (text: string) => unknown, passes = 1) {
  return async () => {
    const before = process.cpuUsage();
    for (let pass = 0; pass < passes; pass++) work(text);
    const { user, system } = process.cpuUsage(before);
    return (passes * text.length) / (user + system);
  };
}

const measures = {
  'vscode-textmate': speed(sample, withTextmate),
  // One pass is too short to time.
  Potamus: speed(sample, (text) => tokenizer.tokenize(text), 5),
  'Potamus, the first megabyte': speed(start, (text) => tokenizer.tokenize(text), 10),
  'Potamus, that ten times over': speed(tenfold, (text) => tokenizer.tokenize(text)),
  'Potamus, with labels and scopes': speed(sample, (text) => analyse(tokenizer, text)),
};
// Lets both engines compile their patterns and warm up.
withTextmate(start);
analyse(tokenizer, start);
const speeds = await interleave(numberOption('rounds', 3), measures);

console.log(`${given ?? "SQLite's amalgamation"}: ${(sample.length / MB).toFixed(1)} MB\n`);
printTable([['Tokenizer', 'MB/s'], ...Object.entries(speeds).map(([name, values]) => [name, summary(values, 2)])]);
const ratio = (one: string, other: string) => median(speeds[one]) / median(speeds[other]);
const times = ratio('Potamus', 'vscode-textmate');
console.log(
  `${times >= 80 ? 'met   ' : 'MISSED'}  speed against vscode-textmate: ${times.toFixed(1)} × (at least 80 ×)`,
);
printTarget(
  'time for ten times the text',
  10 * ratio('Potamus, the first megabyte', 'Potamus, that ten times over'),
  12,
);
