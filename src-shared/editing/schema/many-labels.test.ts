import { foldedRanges } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { tokenizerFor } from '../../../syntaxes/test-support';
import { analyse, analyseInParts } from '../../syntax/structure/analyse';
import { languageEditor } from './fixtures/language-editor';
import { listedLabels, stretchAt, whyIncomplete } from './listed-labels';
import { definitionsOf, scopesAround, structureOf } from './structure';

const editor = languageEditor();
const COUNT = 21_000;
const functions = (count: number) =>
  Array.from({ length: count }, (_, index) => `int step_${index}() {\n  ;\n}\n`).join('');

test('with very many labels, lists show a stretch and search all, and everything folds', async () => {
  const view = await editor.openAs('c', `|${functions(COUNT)}`);
  const known = structureOf(view.state);
  const names = (options) => listedLabels(known.structure, options).map(({ name }) => name);
  const atEnd = names({ stretch: stretchAt(known, view.state.doc.length) });
  expect([names({})[0], atEnd.at(-1)]).toEqual(['step_0', 'step_20999']);
  expect(atEnd.length).toBeLessThanOrEqual(4000);
  expect(whyIncomplete(known.structure)).toContain('21,000 symbols');
  expect(names({ query: 'P_20999' })).toEqual(['step_20999']);
  expect(names({ query: 's20999', isFuzzy: true })).toEqual(['step_20999']);
  expect(names({ query: '[^\\]-', isFuzzy: true })).toEqual([]);
  expect(definitionsOf(view.state, 'step_2099').map(({ line }) => line)).toEqual([3 * 2099 + 1]);

  await editor.core.commands.execute('View.CollapseAllNodes');
  expect(foldedRanges(view.state).size).toBe(COUNT);
  await editor.core.commands.execute('View.OpenAll');
  expect(foldedRanges(view.state).size).toBe(0);

  const unfolding = new Promise((resolve) => {
    const folding = view.onDidUpdate(() => {
      folding.dispose();
      resolve(editor.core.commands.execute('View.OpenAll'));
    });
  });
  await Promise.all([editor.core.commands.execute('View.CollapseAllNodes'), unfolding]);
  expect(foldedRanges(view.state).size).toBe(0);
}, 30_000);

test('the scopes around a position include those that opened many parts before', () => {
  const text = `{\n${`#if A\n{\n${functions(20)}}\n${functions(5)}#endif\n`.repeat(3)}}\n{\n${functions(10)}`;
  const tokenizer = tokenizerFor('c');
  const known = { structure: analyseInParts(tokenizer, text, 64), since: null };
  const { scopes } = analyse(tokenizer, text);
  const state = EditorState.create({ doc: text });
  for (let at = 0; at <= text.length; at++) {
    const holding = scopes.filter(({ from, to }) => from <= at && at <= to).reverse();
    expect(scopesAround(state, at, known).map(({ from }) => from)).toEqual(holding.map(({ from }) => from));
  }
});
