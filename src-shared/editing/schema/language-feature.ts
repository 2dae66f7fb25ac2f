import { codeFolding } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { effect, untracked } from '@preact/signals-core';
import { disposable } from '../../base/disposable';
import type { EditorCore } from '../../core/editor-core';
import type { LiveView } from '../../core/live-view';
import { documentSyntaxOf } from '../../core/syntax/document-syntax';
import { PLAIN_LANGUAGE } from '../../syntax/schema/schema-library';
import type { Setting } from '../../ui-model/settings';
import { optionOf } from '../settings/editor-options';
import { editorSettings } from '../settings/editor-settings';
import { languageSettings } from '../settings/language-settings';
import { addedClosers } from './closing/added-closers';
import { linkedTags } from './closing/linked-tags';
import { completedTags } from './closing/tags';
import { closing } from './closing/type-character';
import { DocumentLanguage, documentLanguage, languageOf } from './document-language';
import { fold } from './folding/fold-commands';
import { foldOf, scopeFolding } from './folding/fold-ranges';
import { reindentOnTyping, schemaIndentation } from './indentation/auto-indent';
import { configuredIndentation, outdentOnTyping } from './indentation/configured-indent';
import { fitLinesToBlock } from './indentation/fit-lines';
import { keywordCaseCorrection } from './keyword-case';
import { rulesOf } from './language-rules';
import { movedScope, setStructure, structureField, structureOf } from './structure';
import { tabStopsField } from './templates/tab-stops';

/** What CodeMirror's own commands ask of a language. */
const schemaLanguageData = EditorState.languageData.of((state, position) => {
  const { comments, syntax } = rulesOf(languageOf(state).syntaxAt(state, position));
  return [{ commentTokens: comments, wordChars: syntax.sets.words.replace(/[\w\s]/g, '') }];
});

const inEveryLanguage = [structureField, tabStopsField, addedClosers, completedTags, codeFolding(), scopeFolding];
const movingLines = [reindentOnTyping, outdentOnTyping];
const withSchema = [schemaLanguageData, configuredIndentation, schemaIndentation, keywordCaseCorrection];
const closingBrackets = closing.of('brackets');
const closingTags = closing.of('tags');

/** Gives a view's state its language and the editing that follows from it. */
export function languageFeature(core: EditorCore, { document }: LiveView): Extension {
  const live = documentSyntaxOf(core, document);
  const when = (setting: Setting<boolean>, extension: Extension): Extension =>
    optionOf(core, document, setting) ? extension : [];
  return [
    documentLanguage.of(new DocumentLanguage(live.language ?? PLAIN_LANGUAGE, live)),
    inEveryLanguage,
    withSchema,
    when(editorSettings.autoIndent, movingLines),
    when(languageSettings.fitLines, fitLinesToBlock),
    when(languageSettings.closeBrackets, closingBrackets),
    when(languageSettings.closeTags, closingTags),
    when(languageSettings.renameTags, linkedTags),
  ];
}

/** Hands each analysis to the view, and folds the scopes that start out folded when the first whole one comes. */
export function followStructure(core: EditorCore, view: LiveView): void {
  const live = documentSyntaxOf(core, view.document);
  let isFirst = true;
  const handOver = (): void => {
    const structure = live.structure.value;
    if (structure === structureOf(view.state).structure) return;
    const known = { structure, since: live.sinceAnalysis.empty ? null : live.sinceAnalysis };
    const collapsed = isFirst && structure.isComplete ? structure.collapsedScopes() : [];
    isFirst &&= !structure.isComplete;
    untracked(() => {
      view.dispatch({ effects: setStructure.of(known) });
      const { head } = view.state.selection.main;
      const folds = collapsed.flatMap((scope) => foldOf(view.state, movedScope(known, scope)) ?? []);
      if (folds.length > 0)
        fold(
          view,
          folds.filter(({ from, to }) => head <= from || head >= to),
        );
    });
  };
  view.owned.add(disposable(effect(handOver)));
}
