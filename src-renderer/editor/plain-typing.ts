import type { Transaction } from '@codemirror/state';
import type { ViewUpdate } from '@codemirror/view';
import { oncePer } from '../../src-shared/base/once-per';

const PLAIN_TEXT = /^[ -~\p{L}\p{N}]*$/u;
/** In a line that is indented further than this, nothing counts as plain. */
const MAX_INDENTATION = 200;

/**
 * Whether a key only put in or took out ordinary characters at the one caret, after the start of its line's text. All
 * lines then keep their number and their indentation.
 */
function typesPlainly(transaction: Transaction): boolean {
  const { startState, changes, effects, newSelection } = transaction;
  const isKey = transaction.isUserEvent('input.type') || transaction.isUserEvent('delete');
  if (!isKey || changes.empty || effects.length > 0) return false;
  if (startState.selection.ranges.length > 1 || newSelection.ranges.length > 1) return false;
  const line = startState.doc.lineAt(startState.selection.main.head);
  const indentation = line.text.slice(0, MAX_INDENTATION).search(/\S/);
  const { head } = newSelection.main;
  let isPlain = indentation >= 0 && head >= line.from && head <= changes.mapPos(line.to, 1);
  changes.iterChanges((from, to, _from, _to, text) => {
    isPlain &&= from > line.from + indentation && to <= line.to && PLAIN_TEXT.test(text.toString());
  });
  return isPlain;
}

/** Most keys are such, and leave all that is drawn around the text as it was. */
export const isPlainTyping = oncePer(
  ({ transactions, viewportMoved, heightChanged }: ViewUpdate): boolean =>
    !viewportMoved && !heightChanged && transactions.length > 0 && transactions.every(typesPlainly),
);
