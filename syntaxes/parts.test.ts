// A long text is analysed in parts. These hold that to what one piece gives.
import { ChangeSet, Text } from '@codemirror/state';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analysisRound } from '../src-shared/syntax/live/analysis-round';
import type { SyntaxEngine } from '../src-shared/syntax/live/engine';
import { analyse, analyseInParts, unpack } from '../src-shared/syntax/structure/analyse';
import { analysePart } from '../src-shared/syntax/structure/analyse-part';
import { packPart } from '../src-shared/syntax/structure/packed-part';
import { untouchedParts } from '../src-shared/syntax/structure/part-list';
import { tokenizerFor } from './test-support';

/** Lines that open and close things, with labels that keep to one line. */
const LINES = {
  c: ['int f(void) {', '}', '  if (a) {', '  }', '#if A', '#else', '#endif', '#define M 1', '/* a', ' b */', '', 'x;'],
  python: ['def f():', 'class A:', '    def g(self):', '        pass', '    x = (', ')', '    """a', '', '', 'y = 1'],
  md: ['# A', '## B', '### C', 'text', '', '', '```js', '```', 'if (a) {', '}'],
  xml: ['<a>', '</a>', '<b x="1">', '</b>', '<c/>', '<!-- a', '-->', '', 'text'],
  json: ['{', '}', '  [', '  ],', '    1,', '  "k": {', '  },'],
  rust: ['/* a', ' /* b', '*/', 'let s = r##"', '"#', '"##;', 'mod m {', '}', ''],
};

/**
 * Leaves out where parts may differ, in broken code: a label may name an opener that only a later part shows to have no
 * partner, and a brace that each branch of an `#if` closes makes one scope and not several.
 */
const unlinked = ({ labels, scopes, errors, keywords }) => ({
  labels: labels.map((label) => ({ ...label, scope: -1 })),
  scopes: scopes
    .filter(({ kind, from }, index) => kind !== 'tags' || scopes[index + 1]?.from !== from)
    .map((scope) => ({ ...scope, label: -1 })),
  errors,
  keywords,
});

test.each([
  ['md', 'docs/contributing/architecture.md'],
  ['json', 'package.json'],
  ['xml', 'syntaxes/c_spec.xml'],
  ['yaml', 'electron-builder.yml'],
])('%s: %s is the same in parts', (id, file) => {
  const [tokenizer, text] = [tokenizerFor(id), readFileSync(file, 'utf8')];
  const parted = analyseInParts(tokenizer, text, 250);
  const { labels, scopes, errors } = analyse(tokenizer, text);
  expect(parted.parts.length).toBeGreaterThan(2);
  expect(unpack(parted)).toMatchObject({ labels, scopes, errors });
});

describe.each(Object.entries(LINES))('%s', (id, lines) => {
  const tokenizer = tokenizerFor(id);
  const texts = fc.array(fc.constantFrom(...lines), { minLength: 40, maxLength: 120 }).map((all) => all.join('\n'));

  test('parts give what one piece does', () => {
    const property = fc.property(texts, fc.integer({ min: 8, max: 60 }), (text, partLength) => {
      const [whole, parted] = [analyse(tokenizer, text), unpack(analyseInParts(tokenizer, text, partLength))];
      expect(unlinked(parted)).toEqual(unlinked(whole));
    });
    fc.assert(property, { seed: 19, numRuns: 15 });
  });
});

/** Has a new tokenizer for each round, as a worker that was retired does. */
function countingEngine(id: string, roundMs = Infinity) {
  const tokenizer = tokenizerFor(id);
  const engine = {
    partLength: 2000,
    roundMs,
    read: 0,
    async analyse(_language, text, context) {
      engine.read += text.length;
      return packPart(analysePart(tokenizer, text, context), context.share);
    },
  };
  const round = async (text: Text, known = []) =>
    (await analysisRound(engine as unknown as SyntaxEngine, tokenizer.language, text, known)).structure;
  return { engine, tokenizer, round };
}

const SOURCE = `#if A\n${Array.from({ length: 1500 }, (_, index) => `int f${index}(void) {\n  g();\n}\n\n`).join('')}#endif\n`;

test.each([
  ['a new function', 20_000, 'int added(void) {\n}\n', 8000],
  ['a line in the scope that holds the rest', 6, '\n', 8000],
  ['a brace that stays open', 20_000, '{', SOURCE.length],
  ['a comment that swallows the rest', 20_000, '/*', SOURCE.length],
])('after %s, only what it changes is read again', async (_edit, at, insert, mostRead) => {
  const before = Text.of(SOURCE.split('\n'));
  const first = await countingEngine('c').round(before);
  const changes = ChangeSet.of({ from: before.lineAt(at).from, insert }, before.length);
  const after = changes.apply(before);
  const { engine, tokenizer, round } = countingEngine('c');
  const second = await round(after, untouchedParts(first.parts, changes));
  expect(unpack(second)).toEqual(analyse(tokenizer, after.toString()));
  expect(engine.read).toBeLessThan(mostRead);
});

test('each round shows what it has found, and the next goes on from there', async () => {
  const { tokenizer, round } = countingEngine('c', 0);
  const text = Text.of(SOURCE.split('\n'));
  let structure = await round(text);
  expect([structure.isComplete, structure.labels.get(0)?.name, structure.errors]).toEqual([false, 'f0', []]);
  while (!structure.isComplete) structure = await round(text, [...structure.parts]);
  expect(unpack(structure)).toEqual(analyse(tokenizer, SOURCE));
});
