import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { marked } from '../../widgets/markdown-parser';
import { hexRows, parseOffset } from './hex-rows';
import { localTarget } from './link-targets';
import { anchorsOf, blocksOf } from './markdown-blocks';
import { matchesIn, MOST_MATCHES } from './text-matches';

test('bytes are shown sixteen to a row', () => {
  expect(hexRows(Buffer.from('0123456789abcde\0 \xff', 'latin1'), 2 ** 32)).toMatchObject([
    { address: '100000000', text: '0123456789abcde.' },
    { address: '100000010', digits: '20 ff', text: ' .' },
  ]);
  expect(['0xff', ' 10 ', '100', '-1', '', 'z'].map((text) => parseOffset(text, 256))).toEqual([
    ...[255, 16],
    ...[null, null, null, null],
  ]);
});

test.each(['README.md', 'docs/scripting.md', 'docs/new-language.md'])('the blocks of %s make the whole', (name) => {
  const text = readFileSync(name, 'utf8').replaceAll('\r', '');
  const blocks = blocksOf(text);
  expect(blocks.map(({ html }) => html).join('')).toBe(marked.parse(text));
  const headings = blocks.filter(({ html }) => /^<h\d/.test(html));
  for (const { line } of headings) expect(text.split('\n')[line - 1]).toMatch(/^#/);
});

test('front matter is code, references reach across blocks, and HTML keeps what it wraps', () => {
  const blocks = blocksOf('---\ntitle: A\n---\n[a][b]\n\n[b]: c.md\n\n<details>\n\n*in*\n\n</details>\n\nout');
  expect(blocks).toEqual([
    { line: 1, html: expect.stringContaining('language-yaml') },
    { line: 4, html: expect.stringContaining('href="c.md"') },
    { line: 8, html: expect.stringMatching(/<details>.*<em>.*<\/details>/s) },
    { line: 14, html: '<p>out</p>\n' },
  ]);
});

test('headings have the anchors that GitHub gives them', () => {
  expect(anchorsOf(['C++ & Café: why?', 'Use', 'Use'])).toEqual(['c--café-why', 'use', 'use-1']);
});

test.each([
  ['../a%20b.png?raw=1#x', '/p/docs/page.md', '/p/a b.png'],
  ['/art/a.png', '/p/docs/page.md', '/p/art/a.png'],
  ['a.png', '/else#where/page.md', '/else#where/a.png'],
  ['art\\a.png', 'C:\\p\\page.md', 'C:\\p\\art\\a.png'],
  ['a.png', '\\\\server\\share\\page.md', '\\\\server\\share\\a.png'],
  ['https://example.com/a.png', '/p/page.md', null],
  ['//example.com/share/a.png', 'C:\\p\\page.md', null],
  ['\\\\example.com\\share\\a.png', 'C:\\p\\page.md', null],
  ['file:////example.com/share/a.png', 'C:\\p\\page.md', null],
  ['file:///%5Cexample.com/share/a.png', 'C:\\p\\page.md', null],
  ['file:///%2Fexample.com/share/a.png', 'C:\\p\\page.md', null],
  ['a.png', null, null],
])('%s in %s leads to %s', (address, page, expected) => {
  expect(localTarget(address, page, ['/p'])).toBe(expected);
});

test('a page is searched across its pieces, whatever white space lies between words', () => {
  const found = (pieces: string[], text: string, options = {}) =>
    matchesIn(pieces, { text, matchCase: false, wholeWord: false, regex: false, ...options }).map(
      ({ from, to }) => `${from.piece}:${from.offset}-${to.piece}:${to.offset}`,
    );
  expect(found(['A ', '', 'bold', '\n word, a bold word'], 'bold word')).toEqual(['2:0-3:6', '3:10-3:19']);
  expect(found(['é', 'té Té té'], 'té', { wholeWord: true, matchCase: true })).toEqual(['1:6-1:8']);
  expect(found(['a.b axb (c'], 'a.b').concat(found(['(c'], '('), found(['a b'], ' '))).toEqual(['0:0-0:3', '0:0-0:1']);
  expect(found([' '.repeat(2 ** 21)], ' x')).toEqual([]);
  expect(found(['a'.repeat(2 ** 21)], 'a')).toHaveLength(MOST_MATCHES);
});
