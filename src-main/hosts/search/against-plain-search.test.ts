import fc from 'fast-check';
import iconv from 'iconv-lite';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { ContentBuilder } from '../../../src-shared/core/files/content';
import { generatedCase } from '../../../src-shared/editing/search/fixtures/generated-cases';
import { compilePattern } from '../../../src-shared/editing/search/pattern/compile-pattern';
import { findAll, scanHere, wholeOf } from '../../../src-shared/editing/search/search-text';
import { describeMatch } from '../../../src-shared/editing/workspace/file-match';
import { TextReader } from '../../base/files/text-reader';
import { folderWith } from '../../workspace/fixtures/folder-with';
import { walkPaths } from './ripgrep';
import { searchFiles } from './search-files';

const RUNS = Number(process.env.POTAMUS_SEARCH_CASES ?? 30);
const CODE_PAGES = ['windows-1251', 'shift-jis', 'gb18030'];
const { signal } = new AbortController();

const FORMS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text.replace(/\r?\n/g, '\r')),
  (text) => Buffer.concat([Buffer.from(`é${text}`), Buffer.of(0xff), Buffer.from(text)]),
  (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  (text) => iconv.encode(`${text}\ud800${text}`, 'utf-16be', { addBOM: true }),
  (text) => iconv.encode(`a b\n${text}`, 'utf-16le'),
  // Shift-JIS has two spellings of this sign, and the rarer one is kept as two escapes.
  (text) => Buffer.concat([iconv.encode(text, 'shift-jis'), Buffer.of(0xfa, 0x5b)]),
  ...CODE_PAGES.map((encoding) => (text) => iconv.encode(text, encoding)),
];
const samples = fc.sample(generatedCase, { seed: 3, numRuns: 6 }).map(({ file }) => file);
const TEXTS = ['', 'a1', 'ab\r\nb a\n', 'bc 12\n\n', 'de\u017f\u212a', 'Яя', '中表a', ...samples];
const FILES = Object.fromEntries(TEXTS.flatMap((text, a) => FORMS.map((form, b) => [`${a}-${b}`, form(text)])));

const CHOSEN = String.raw`\d+ (a|b)c [^\x00-\x7f]{2} ^\w{2}$ b\s+b ^$ a.*\n.*a desk [k-s]{2} (.)\1 (?<=bc)\s a{300} ^\s*desk$ \w?desk+ я+`;
const queries = [
  ...CHOSEN.split(' ').map((text) => ({ text, regex: true, matchCase: false, wholeWord: false })),
  ...['Я', 'b\nb', 'DESK', '表'].map((text) => ({ text, regex: false, matchCase: false, wholeWord: false })),
  ...fc
    .sample(generatedCase, { seed: 19, numRuns: RUNS })
    .map(({ pattern, matchCase, wholeWord }) => ({ text: pattern, regex: true, matchCase, wholeWord })),
];

const scopeOf = (folder) => ({ folders: [folder], include: '', exclude: '', useIgnoreFiles: true, recursive: true });

async function asOpened(path: string, preferred: string) {
  const reader = await TextReader.open(path, { chosen: null, preferred });
  const builder = new ContentBuilder();
  builder.add((await reader.read()).text, true);
  await reader.close();
  return reader.looksBinary ? null : builder.text;
}

function isValid(query): boolean {
  try {
    return !query.regex || Boolean(compilePattern(query));
  } catch {
    return false;
  }
}

test.each(CODE_PAGES)(
  'it finds what opening and searching every file does, with %s as the code page',
  async (preferredEncoding) => {
    const folder = folderWith(FILES);
    const names = Object.keys(FILES);
    const texts = await Promise.all(names.map((name) => asOpened(join(folder, name), preferredEncoding)));
    const isDue = (_query, index) => RUNS > 30 || CODE_PAGES[index % CODE_PAGES.length] === preferredEncoding;
    let matched = 0;
    for (const query of queries.filter(isDue).filter(isValid)) {
      const [plain, fast] = [{}, {}];
      for (const [index, text] of texts.entries()) {
        const found = text ? await findAll({ text, query, scanner: scanHere, signal }, wholeOf(text)) : [];
        if (found.length > 0) plain[names[index]] = found.map((match) => describeMatch(text, match));
      }
      const search = { query, scope: scopeOf(folder), files: [], unsaved: [], preferredEncoding };
      const summary = await searchFiles(search, signal, ({ path, matches }) => (fast[basename(path)] = matches));
      expect(summary).toEqual({ end: 'complete', faults: [] });
      expect(Object.keys(fast).sort(), JSON.stringify(query)).toEqual(Object.keys(plain).sort());
      expect(JSON.stringify(names.map((name) => fast[name]))).toBe(JSON.stringify(names.map((name) => plain[name])));
      matched += Object.keys(plain).length;
    }
    expect(matched).toBeGreaterThan(100);
  },
  60_000 + RUNS * 200,
);

test.each([
  [String.raw`\d+`, 'x = 1'],
  ['(a|b)c', 'bc'],
  [String.raw`^\w{12}$`, 'twelve_chars'],
  [String.raw`cab\s+[A-C]`, 'cab\r\n B'],
  [String.raw`[^\x00-\x7f]`, 'é'],
])('for %s only the file with a match is read', async (text, matching) => {
  const folder = folderWith({ matching, other: 'a cab or two\n' });
  const query = { text, regex: true, matchCase: false, wholeWord: false };
  const picked = [];
  for await (const paths of walkPaths({ scope: scopeOf(folder), query }))
    picked.push(...paths.map((path) => basename(path)));
  expect(picked).toEqual(['matching']);
});
