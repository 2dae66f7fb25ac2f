import { EditorSelection, EditorState, StateEffect, type TransactionSpec } from '@codemirror/state';
import type { ViewUpdate } from '@codemirror/view';
import { expect, test } from 'vitest';
import { isPlainTyping } from './plain-typing';

const doc = '  ab\n  \ncd';

function isPlain(caret: number, spec: TransactionSpec, view: Partial<ViewUpdate> = {}): boolean {
  const extensions = EditorState.allowMultipleSelections.of(true);
  const state = EditorState.create({ doc, selection: { anchor: caret }, extensions });
  return isPlainTyping({ transactions: [state.update({ userEvent: 'input.type', ...spec })], ...view } as ViewUpdate);
}
const typed = (at: number, insert: string) => ({ changes: { from: at, insert }, selection: { anchor: at + 1 } });

test('letters, signs and spaces typed or deleted after the start of a line’s text are plain', () => {
  for (const character of 'x;é語 ') expect(isPlain(4, typed(4, character))).toBe(true);
  expect(isPlain(4, { changes: { from: 3, to: 4 }, userEvent: 'delete.backward' })).toBe(true);
});

test('what could change indentation, line numbers or the marks of odd characters is not', () => {
  for (const character of '\n\t\u200b\udc93') expect(isPlain(4, typed(4, character))).toBe(false);
  for (const caret of [0, 2, 7]) expect(isPlain(caret, typed(caret, ' '))).toBe(false);
  expect(isPlain(4, { changes: { from: 4, to: 5 }, userEvent: 'delete.forward' })).toBe(false);
  expect(isPlain(3, { changes: { from: 2, to: 3 }, userEvent: 'delete.backward' })).toBe(false);
});

test('nor is a key that does more than edit its own line', () => {
  const twoCarets = EditorSelection.create([EditorSelection.cursor(5), EditorSelection.cursor(10)]);
  const extras = [
    { selection: { anchor: 10 } },
    { selection: twoCarets },
    { effects: StateEffect.define().of(null) },
    { userEvent: 'undo' },
    { changes: { from: 9, insert: 'x' } },
  ];
  for (const extra of extras) expect(isPlain(4, { ...typed(4, 'x'), ...extra })).toBe(false);
  expect(isPlain(4, typed(4, 'x'), { heightChanged: true })).toBe(false);
  expect(isPlain(4, typed(4, 'x'), { viewportMoved: true })).toBe(false);
});
