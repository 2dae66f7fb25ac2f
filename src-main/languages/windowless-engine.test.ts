import { Text } from '@codemirror/state';
import { expect, test } from 'vitest';
import { analysisRound } from '../../src-shared/syntax/live/analysis-round';
import { stackIdAt } from '../../src-shared/syntax/tokenizer/spans';
import { Catalogue } from './catalogue';
import { WindowlessEngine } from './windowless-engine';

test('resumes in an embedded language, and finds its labels', async () => {
  const language = new Catalogue(['syntaxes']).library.language('html5');
  const engine = new WindowlessEngine('.');
  const colour = (text, state) => engine.colour({ documentId: '', language, keywords: [], text, state, paint: true });
  const { state } = await colour('<script>\n', 0);
  const { spans } = await colour('a // note\n', state);
  expect(engine.stylesOf(stackIdAt(spans, 0))).toMatchObject({ syntax: { id: 'js' }, isProse: false });
  expect(engine.stylesOf(stackIdAt(spans, 6))).toMatchObject({ syntax: { id: 'js' }, isProse: true });
  const text = Text.of(['<script>', 'function flow() {}', '</script>']);
  const { structure } = await analysisRound(engine, language, text, []);
  expect(structure.labels.slice()).toContainEqual(expect.objectContaining({ name: 'flow', line: 2, syntax: 'js' }));
});
