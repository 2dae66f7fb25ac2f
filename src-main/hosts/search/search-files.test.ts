import iconv from 'iconv-lite';
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../workspace/fixtures/folder-with';
import { filesIn, NameIndex } from './name-index';
import { searchFiles } from './search-files';

const scopeOf = (folder, scope = {}) => ({
  folders: [folder],
  include: '',
  exclude: '',
  useIgnoreFiles: true,
  recursive: true,
  ...scope,
});

async function find(folder, text, { query, scope, limits, signal = new AbortController().signal, ...rest } = {}) {
  const found = [];
  const search = {
    query: { text, matchCase: false, wholeWord: false, regex: false, ...query },
    scope: scopeOf(folder, scope),
    files: [],
    unsaved: [],
    preferredEncoding: 'utf-8',
    ...rest,
  };
  const report = ({ path, matches }) =>
    found.push(...matches.map(({ line, column }) => `${relative(folder, path)}:${line}:${column}`));
  return { ...(await searchFiles(search, signal, report, limits)), found: found.sort() };
}

test('a text is found at the same place in every encoding and with every line break', async () => {
  const text = 'Первая строка обычного русского текста\nа здесь искомое слово, word\nконец';
  const forms = {
    'utf8.txt': text,
    'bom.txt': `\ufeff${text}`,
    'crlf.txt': text.replaceAll('\n', '\r\n'),
    'cr.txt': text.replaceAll('\n', '\r'),
    'le.txt': iconv.encode(text, 'utf-16le', { addBOM: true }),
    'be.txt': iconv.encode(text, 'utf-16be', { addBOM: true }),
    'unmarked.txt': iconv.encode(`${text}\n${'plain ascii '.repeat(40)}`, 'utf-16le'),
    'stray-nul.txt': text.replace(' ', '\0'),
    'windows.txt': iconv.encode(text, 'windows-1251'),
    'iso.txt': iconv.encode(text, 'iso-8859-5'),
  };
  const folder = folderWith(forms);
  const everywhere = (place) =>
    Object.keys(forms)
      .map((name) => `${name}:${place}`)
      .sort();
  expect((await find(folder, 'ИСКОМОЕ')).found).toEqual(everywhere('2:9'));
  expect((await find(folder, 'word')).found).toEqual(everywhere('2:24'));
  expect((await find(folder, 'word$\\nкон', { query: { regex: true } })).found).toEqual(everywhere('2:24'));
  expect((await find(folder, '^[к]', { query: { regex: true } })).found).toEqual(everywhere('3:1'));
});

test.each([
  [String.raw`(?i)WORD`, 'word'],
  [String.raw`w(?i:ORD)`, 'word'],
  [String.raw`(?i)ΛΌΓΟΣ`, 'λόγος'],
  [String.raw`(?i)desk top`, 'de\u017f\u212a top'],
  [String.raw`(?i)𐐀𐐁`, '𐐨𐐩'],
  [String.raw`one\h+\Ktwo\r\nthree`, 'one\ttwo\r\nthree'],
  [String.raw`(?x) one \  two # three`, 'one two'],
  [String.raw`\Q(a|b)\E[[:digit:]]\x{1F600}`, '(a|b)1😀'],
  [String.raw`\[[^]]*\]`, '[x]'],
])('ripgrep keeps the files in which %s matches', async (pattern, text) => {
  const padded = `${'plain ascii '.repeat(40)}\n${text}\n`;
  const folder = folderWith({
    a: padded,
    b: iconv.encode(padded, 'utf-16le'),
    c: iconv.encode(padded, 'utf-16be'),
    d: iconv.encode(padded, 'utf-16le', { addBOM: true }),
  });
  const { found } = await find(folder, pattern, { query: { regex: true, matchCase: true } });
  expect(found.map((hit) => hit.charAt(0)).join('')).toBe('abcd');
});

test('a bad pattern or replacement is one error', async () => {
  const folder = folderWith({ a: 'word' });
  await expect(find(folder, '\\y', { query: { regex: true } })).rejects.toThrow('Invalid pattern: \\y');
  await expect(find(folder, 'w', { query: { regex: true }, replacement: '\\y' })).rejects.toThrow(
    'Invalid replacement',
  );
});

test.runIf(process.platform === 'linux')('a file whose name is not UTF-8 is reported', async () => {
  const folder = folderWith({ 'café.txt': 'word' });
  writeFileSync(Buffer.concat([Buffer.from(folder), Buffer.from('/caf\xe9.txt', 'latin1')]), 'word');
  expect(await find(folder, 'word')).toEqual({
    end: 'complete',
    found: ['café.txt:1:1'],
    faults: [`${join(folder, 'caf\ufffd.txt')}: it was not searched, because its name is not valid UTF-8`],
  });
  expect((await find(folder, 'word', { scope: { include: '*.c' } })).faults).toEqual([]);
});

test('masks, ignore files and binary files', async () => {
  const names = ['a.C', 'b.h', '.hidden', 'src/c.c', 'src/gen/d.c', 'lib/src/e.h', 'ignored.c', '.git/config', '-rf'];
  const folder = folderWith({
    ...Object.fromEntries(names.map((name) => [name, '--help'])),
    '.gitignore': 'ignored.c',
    'binary.c': Buffer.from('\0\0\0\x01\x02\x03--help'),
  });
  const within = async (scope) =>
    (await find(folder, '--help', { scope })).found.map((hit) => hit.split(':')[0]).join(' ');
  expect(await within({})).toBe('-rf .hidden a.C b.h lib/src/e.h src/c.c src/gen/d.c');
  expect(await within({ include: '*.c' })).toBe('a.C src/c.c src/gen/d.c');
  expect(await within({ include: '*.{c,h}; -rf', exclude: 'gen/, ./lib' })).toBe('-rf a.C b.h src/c.c');
  expect(await within({ include: 'src' })).toBe('lib/src/e.h src/c.c src/gen/d.c');
  expect(await within({ include: 'src/*.c' })).toBe('src/c.c');
  expect(await within({ include: '*.*', recursive: false, useIgnoreFiles: false })).toBe(
    '-rf .hidden a.C b.h ignored.c',
  );
});

test('ignore files above the folder count only within its repository', async () => {
  const folder = folderWith({
    '.gitignore': '*',
    'plain/a.txt': 'word',
    'repo/.git/HEAD': '',
    'repo/.gitignore': '*.o',
    'repo/src/a.txt': 'word',
    'repo/src/a.o': 'word',
  });
  for (const inner of ['plain', 'repo/src'])
    expect((await find(join(folder, inner), 'word')).found).toEqual(['a.txt:1:1']);
});

test('unsaved text stands in for its file', async () => {
  const folder = folderWith({ 'a.txt': 'word', 'b.txt': '', 'c.log': '' });
  const unsaved = Object.entries({ 'a.txt': '', 'b.txt': '\nword', 'c.log': 'word' }).map(([name, text]) => ({
    path: join(folder, name),
    text,
  }));
  expect((await find(folder, 'word', { unsaved, scope: { exclude: '*.log' } })).found).toEqual(['b.txt:2:1']);
});

test('a search ends at its limit, when stopped, and when its pattern runs away', async () => {
  const folder = folderWith({ 'a.txt': `${'a'.repeat(50)}!` });
  expect(await find(folder, 'a', { limits: { maxMatches: 2 } })).toEqual({
    end: 'limit',
    faults: [],
    found: ['a.txt:1:1', 'a.txt:1:2'],
  });
  expect((await find(folder, 'a', { limits: { maxMatches: 50 } })).end).toBe('complete');
  expect(await find(folder, 'a', { signal: AbortSignal.abort() })).toEqual({ end: 'stopped', faults: [], found: [] });
  const runaway = find(folder, '(a+)+(?!a|!)', { query: { regex: true }, limits: { scanLimitMs: 100 } });
  await expect(runaway).rejects.toThrow(/stopped after 0.1 seconds in .*a\.txt/);
});

test('a folder that is gone is reported', async () => {
  const folder = join(folderWith({}), 'gone');
  expect((await find(folder, 'a')).faults).toEqual([`${folder}: it does not exist`]);
});

test('a match in the name comes before one in the folders', async () => {
  const folder = folderWith({ 'main/other.c': '', 'src/deep/main.c': '', 'main.c': '', 'src/domain.c': '', 'x.c': '' });
  const files = await filesIn(scopeOf(folder));
  const index = new NameIndex(files, false);
  const match = (query) => index.match(query).map((path) => relative(folder, path));
  expect(match('main')).toEqual(['main.c', 'src/deep/main.c', 'src/domain.c', 'main/other.c']);
  expect(match('dp\\m')).toEqual(['src/deep/main.c']);
});

test('the right name is found among more than are scored', () => {
  const names = [...Array.from({ length: 5000 }, (_, index) => `c-a-f-e${index}`), 'deep/down/in/the/tree/Café.txt'];
  const index = new NameIndex(
    names.map((relative) => ({ folder: '/p', relative })),
    false,
  );
  expect(index.match('cafe')[0]).toBe(join('/p', names.at(-1)));
  expect(index.match('txt deep')).toEqual([join('/p', names.at(-1))]);
});
