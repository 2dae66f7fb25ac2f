import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { typeCharacter } from '../../../src-shared/editing/schema/closing/type-character';
import { tabStopsField } from '../../../src-shared/editing/schema/templates/tab-stops';
import { optionOf } from '../../../src-shared/editing/settings/editor-options';
import { languageSettings as settings } from '../../../src-shared/editing/settings/language-settings';
import type { Setting } from '../../../src-shared/ui-model/settings';
import { askedTip, hoverTips, quickInfoCommands } from '../../editor/quick-info-tips';
import type { Workbench } from '../../shell/workbench';
import { foldingMargin } from './folding-margin';
import { inactiveCode, matchingMarks, nestingLevels, scopeErrors, structureSeparators } from './scope-marks';
import { installStickyScopes } from './install-sticky-scopes';
import { wrapPoints } from './wrap-points';

const closerTyping = EditorView.inputHandler.of((editor, from, to, text) => {
  const { main } = editor.state.selection;
  if (text.length !== 1 || editor.compositionStarted || editor.state.readOnly || from !== main.from || to !== main.to)
    return false;
  const spec = typeCharacter(editor.state, text);
  if (spec) editor.dispatch(spec);
  return spec !== null;
});

const stopMark = Decoration.mark({ class: 'cm-tab-stop' });
const tabStopMarks = EditorView.decorations.from(tabStopsField, (stops) => {
  const filled = stops?.groups.flat().filter(({ from, to }) => from < to) ?? [];
  return Decoration.set(
    filled.map(({ from, to }) => stopMark.range(from, to)),
    true,
  );
});

export function installLanguageFeatures(workbench: Workbench): void {
  const features = workbench.documents.viewFeatures;
  const when = (setting: Setting<boolean>, extension: Extension): void =>
    void features.add(({ document }) => (optionOf(workbench, document, setting) ? extension : []));

  features.add(() => [closerTyping, askedTip, tabStopMarks, wrapPoints]);
  features.add((view) => (optionOf(workbench, view.document, settings.quickInfo) ? hoverTips(workbench, view) : []));
  when(settings.matchBrackets, matchingMarks);
  when(settings.scopeErrors, scopeErrors);
  when(settings.outliningMargin, foldingMargin);
  when(settings.nestingLevel, nestingLevels);
  when(settings.structureSeparator, structureSeparators);
  when(settings.inactiveCode, inactiveCode);
  installStickyScopes(workbench);
  workbench.addViewCommands(...quickInfoCommands(workbench));
}
