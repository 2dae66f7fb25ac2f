import type { EditorState, Extension, StateEffect } from '@codemirror/state';
import type { EditorCore } from '../../../src-shared/core/editor-core';
import type { LiveDocument } from '../../../src-shared/core/live-document';
import { languageOf } from '../../../src-shared/editing/schema/document-language';
import {
  providedSymbols,
  setProvidedSymbols,
  structureOfSymbols,
} from '../../../src-shared/editing/symbols/provided-symbols';
import { providersOf } from '../../../src-shared/language/providers';
import { followAnswers } from '../../editor/follow-answers';

/** The effect that gives a view the symbols of the first provider that has any. */
export async function askForSymbols(
  core: EditorCore,
  document: LiveDocument,
  view: { readonly state: EditorState },
  signal: AbortSignal,
): Promise<StateEffect<unknown>> {
  const answers = await providersOf(core).askEach('documentSymbols', document, {}, signal);
  const symbols = answers.find(({ answer }) => answer.length > 0)?.answer ?? [];
  // The schema's labels lend their descriptions.
  if (!signal.aborted) await languageOf(view.state).analysed();
  return setProvidedSymbols.of(signal.aborted ? null : structureOfSymbols(view.state, symbols));
}

export function followSymbols(core: EditorCore, document: LiveDocument): Extension {
  const following = followAnswers(core, document, {
    question: 'documentSymbols',
    ask: (editor, signal) => askForSymbols(core, document, editor, signal),
  });
  return [providedSymbols, following];
}
