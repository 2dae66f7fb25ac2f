import { Text } from '@codemirror/state';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bookmarksOf } from '../bookmarks/bookmarks';
import { headlessEditor } from '../commands/fixtures/headless-editor';
import { findSessionOf } from './find-session';
import { findAll, findNearest, scanHere, wholeOf } from './search-text';

const searchOf = (text: string, query: object, more = {}) => ({
  text: Text.of(text.split('\n')),
  query: { text: '', matchCase: true, wholeWord: false, regex: true, ...query },
  scanner: scanHere,
  signal: new AbortController().signal,
  ...more,
});

async function found(text: string, query: object, more = {}) {
  const search = searchOf(text, query, more);
  return (await findAll(search, wholeOf(search.text))).map(({ from, to }) => [from, to]);
}

describe('searching in chunks', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', '😀'), maxLength: 40, size: 'max' });
  const patterns = fc.constantFrom(
    'a',
    'a+',
    'a*',
    '^',
    '$',
    '^.*$',
    'a\\nb',
    '(?<=a)b',
    '\\bb',
    '.',
    '[^a]+',
    '(?<=\\s\\s)a',
    'b(?=\\s+a)',
    '\\s*',
    '😀',
    '',
  );

  test('finds what one search of the whole text finds, whatever the chunk size', async () => {
    const property = fc.asyncProperty(
      texts,
      patterns,
      fc.integer({ min: 1, max: 9 }),
      async (text, pattern, chunkSize) => {
        const expected = [...text.matchAll(new RegExp(pattern, 'gmu'))]
          .map(({ index, 0: all }) => [index, index + all.length])
          .filter(([, to], index, all) => to !== all[index - 1]?.[1]);
        expect(await found(text, { text: pattern }, { chunkSize })).toEqual(expected);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('plain text is found across chunk edges, forwards and backwards', async () => {
    const property = fc.asyncProperty(texts, fc.integer({ min: 3, max: 9 }), async (text, chunkSize) => {
      const search = searchOf(text, { text: 'ab', regex: false }, { chunkSize });
      const caret = { from: text.length, to: text.length };
      const last = await findNearest(search, wholeOf(search.text), caret, { backwards: true });
      const first = await findNearest(search, wholeOf(search.text), caret);
      expect([first?.match.from ?? -1, last?.match.from ?? -1]).toEqual([text.indexOf('ab'), text.lastIndexOf('ab')]);
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test('a match far longer than a chunk is found whole', async () => {
    const text = `<${'x\n'.repeat(200_000)}`;
    expect(await found(text, { text: '<[^>]*' }, { chunkSize: 1000 })).toEqual([[0, text.length]]);
  });

  test('whole words know accents, and do not need word characters at their ends', async () => {
    expect(await found('é café cafés', { text: 'café', regex: false, wholeWord: true })).toEqual([[2, 6]]);
    expect(await found('a->b', { text: '->', regex: false, wholeWord: true })).toEqual([[1, 3]]);
    expect(await found('foobar', { text: 'foo|foobar', wholeWord: true })).toEqual([[0, 6]]);
  });
});

describe('the search commands', () => {
  const editor = headlessEditor();

  test.each([
    ['Repeat Repeat Repeat', { text: 'A' }, '|a a', '«a» a'],
    ['FindPrevious', { text: 'a' }, '|a a', 'a «a»'],
    ['Repeat Repeat', { text: '^', regex: true }, '|a\nb\nc', 'a\nb\n|c'],
    ['ReplaceNext ReplaceNext', { text: 'a', replacement: 'aa' }, '|a a', 'aa «a»'],
    ['ReplaceAll', { text: 'a', replacement: '$&' }, 'a a.|', '$& $&.|'],
    ['ReplaceAll', { text: ' ', regex: true, replacement: '\\n' }, '|a b', '|a\nb'],
    ['ReplaceAll Undo', { text: '$', regex: true, replacement: ';' }, '|a\nb', '|a\nb'],
    ['ReplaceAll', { text: '(.*)', regex: true, replacement: '"$1",' }, '|a\n\nb', '|"a",\n"",\n"b",'],
    ['ReplaceAll', { text: 'a\r\nb', replacement: 'c' }, '|a\nb', '|c'],
    ['Repeat Repeat', { text: '.*', regex: true }, '|a\nb', 'a\n«b»'],
    ['Repeat', { text: '$', regex: true }, '«a»\nb', 'a|\nb'],
    ['Repeat', { text: 'x*', regex: true }, '|😀', '😀|'],
    ['ReplaceNext ReplaceNext', { text: 'k=\\K\\d', regex: true, replacement: '<$&>' }, '|k=1 2 k=3', 'k=<1> 2 k=«3»'],
    ['Repeat ReplaceNext', { text: 'k\\n\\K\\d', regex: true, replacement: 'x' }, '|k\n1 k\n2', 'k\nx k\n«2»'],
    ['SelectAllMatches', { text: '\\d+', regex: true }, '|1 a 22', '«1» a «22»'],
  ])('%s with %j', async (commands, query, before, after) => {
    editor.open(before);
    expect(await editor.run(commands, query)).toBe(after);
  });

  test('a scope confines replacing and follows it', async () => {
    const { document } = editor.open('|a a a');
    findSessionOf(editor.core).scope.value = { document, spans: [{ from: 2, to: 3 }] };
    await editor.run('ReplaceAll', { text: 'a', replacement: 'aa' });
    expect(await editor.run('ReplaceAll', { text: 'a', replacement: 'b' })).toBe('|a bb a');
  });

  test.each([
    ['^', '# ', '«a\nb\n»c', '# a\n# b\nc'],
    ['$', ';', '«a\nb\n»\nc', 'a;\nb;\n\nc'],
    ['$', ';', '«a\nb»\nc', 'a;\nb;\nc'],
    ['\\w+', 'X', 'a«bc d»e', 'aX Xe'],
    ['\\w+$', 'X', '«a\nb»c', 'X\nbc'],
    ['\\s+', ' ', '«a\n\nb\n»\nc', 'a b \nc'],
    ['.+', 'X', '«a»b«c»d', 'XbXd'],
  ])('in a selection, %s becomes %j', async (text, replacement, before, after) => {
    const { document, state } = editor.open(before);
    findSessionOf(editor.core).scope.value = { document, spans: state.selection.ranges };
    await editor.run('ReplaceAll', { text, regex: true, replacement });
    expect(document.state.doc.toString()).toBe(after);
  });

  test('without the find bar, a bad pattern or replacement fails the command', async () => {
    editor.open('|a');
    await expect(editor.run('Repeat', { text: '\\y', regex: true })).rejects.toThrow('\\y is not a known escape');
    const query = { text: 'a', regex: true, replacement: '\\q' };
    await expect(editor.run('ReplaceAll', query)).rejects.toThrow('Invalid replacement: \\q');
    expect(editor.marked()).toBe('|a');
  });

  test('Replace All does nothing if the text changed while it searched', async () => {
    const session = findSessionOf(editor.core);
    editor.open('|a');
    session.scanner = (request, signal) => (editor.type('x'), scanHere(request, signal));
    await expect(editor.run('ReplaceAll', { text: 'a', regex: true, replacement: '' })).rejects.toThrow('text changed');
    session.scanner = scanHere;
    expect(editor.marked()).toBe('x|a');
  });

  test('matching lines can be bookmarked', async () => {
    const { document } = editor.open('a a\nb\na');
    await editor.run('BookmarkMatches', { text: 'a' });
    expect(bookmarksOf(document.state).map(({ line }) => line)).toEqual([1, 3]);
  });
});
