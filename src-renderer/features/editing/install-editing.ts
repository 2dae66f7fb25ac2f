import { Prec, type Extension } from '@codemirror/state';
import { dropCursor, EditorView, scrollPastEnd } from '@codemirror/view';
import { computed } from '@preact/signals';
import { until } from '../../../src-shared/base/until';
import { syntaxesOf } from '../../../src-shared/core/syntax/syntaxes';
import { overwriting } from '../../../src-shared/editing/commands/typing-commands';
import { findSessionOf } from '../../../src-shared/editing/search/find-session';
import { optionOf } from '../../../src-shared/editing/settings/editor-options';
import { editorSettings as settings } from '../../../src-shared/editing/settings/editor-settings';
import type { Setting } from '../../../src-shared/ui-model/settings';
import { blinkingCaret } from '../../editor/blinking-caret';
import { bookmarkedLines, bookmarkMargin } from '../../editor/bookmark-margin';
import { boxedLine } from '../../editor/boxed-line';
import { changeMargin } from '../../editor/change-margin';
import { directTyping } from '../../editor/direct-typing';
import { drawnSelection } from '../../editor/drawn-selection';
import { findFontFaces, font, zoomOnWheel } from '../../editor/font';
import { indentationGuides } from '../../editor/indentation-guides';
import { controlCharacters, trailingWhiteSpace, whiteSpace } from '../../editor/invisible-characters';
import { keepLayout } from '../../editor/keep-layout';
import { selectableLineNumbers } from '../../editor/line-numbers';
import { alternatingLines, currentLine } from '../../editor/line-shading';
import { overlongLines } from '../../editor/overlong-lines';
import { overwrite } from '../../editor/overwrite';
import { pageLayout } from '../../editor/page-width';
import { columnPointer } from '../../editor/pointer';
import { regainCaret } from '../../editor/regain-caret';
import { resumeComposition } from '../../editor/resume-composition';
import { ruler } from '../../editor/ruler';
import { onScreen } from '../../editor/screen';
import { virtualCaret } from '../../editor/virtual-caret';
import { wordHighlight } from '../../editor/word-highlight';
import type { Workbench } from '../../shell/workbench';
import '../../editor/editor.css';

const MOUSE_BUTTONS: Readonly<Record<number, string>> = { 3: 'Edit.NavigateBackward', 4: 'Edit.NavigateForward' };

function addViewFeatures(workbench: Workbench): void {
  const features = workbench.documents.viewFeatures;
  const when = (setting: Setting<boolean>, extension: Extension): void =>
    void features.add(({ document }) => (optionOf(workbench, document, setting) ? extension : []));
  const basics = [
    dropCursor(),
    controlCharacters,
    columnPointer,
    regainCaret,
    resumeComposition,
    directTyping,
    drawnSelection,
    keepLayout,
  ];

  features.add((view) => [basics, onScreen(view)]);
  features.add(({ document }) => font(workbench, document));
  features.add(({ document }) =>
    EditorView.contentAttributes.of({ 'aria-label': document.title.value, tabindex: '0' }),
  );
  // Ahead of bracket closing, which has no place in overwriting.
  features.add(() => (overwriting.value ? Prec.high(overwrite) : []));
  features.add(({ document }) => pageLayout(workbench, document));
  features.add(({ document }) =>
    optionOf(workbench, document, settings.indicatorMargin) ? bookmarkMargin(document) : bookmarkedLines,
  );
  features.add(({ document }) => {
    const columns = syntaxesOf(workbench).languageOf(document)?.syntax.maxLineLength;
    return columns ? overlongLines(columns) : [];
  });
  // Beside a search, occurrences would pass for matches.
  const isSearching = computed(() => findSessionOf(workbench).bar.value !== 'closed');
  features.add(({ document }) =>
    optionOf(workbench, document, settings.wordHighlight) && !isSearching.value ? wordHighlight : [],
  );
  when(settings.lineNumbers, selectableLineNumbers);
  when(settings.changedLines, changeMargin);
  when(settings.caretBlinks, blinkingCaret);
  when(settings.scrollPastEnd, scrollPastEnd());
  when(settings.currentLine, [currentLine, boxedLine]);
  when(settings.alternatingLines, alternatingLines);
  when(settings.indentationGuides, indentationGuides);
  when(settings.whiteSpace, whiteSpace);
  when(settings.trailingWhiteSpace, trailingWhiteSpace);
  when(settings.ruler, ruler);
  when(settings.virtualSpace, virtualCaret);
}

export function installEditing(workbench: Workbench): void {
  addViewFeatures(workbench);
  zoomOnWheel(workbench);
  void until(() => workbench.lifecycle.settled.value).then(() => requestIdleCallback(() => findFontFaces(workbench)));
  addEventListener('mouseup', ({ button }) => {
    const command = MOUSE_BUTTONS[button];
    if (command) workbench.commands.trigger(command);
  });
}
