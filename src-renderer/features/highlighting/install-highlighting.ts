import './highlighting.css';
import type { Extension } from '@codemirror/state';
import { computed, effect } from '@preact/signals-core';
import { until } from '../../../src-shared/base/until';
import type { EditorCore } from '../../../src-shared/core/editor-core';
import { LiveDocument } from '../../../src-shared/core/live-document';
import type { LiveView } from '../../../src-shared/core/live-view';
import {
  documentSyntaxOf,
  provideSyntaxEngine,
  type DocumentSyntax,
} from '../../../src-shared/core/syntax/document-syntax';
import { syntaxesOf } from '../../../src-shared/core/syntax/syntaxes';
import type { Setting } from '../../../src-shared/ui-model/settings';
import { activePalette, installColourSchemes } from '../../editor/colours/colour-schemes';
import { editorTheme, surfaceOf } from '../../editor/colours/editor-theme';
import { paintSpans } from '../../editor/colours/paint-spans';
import type { Workbench } from '../../shell/workbench';
import { hotspots } from './hotspots';
import { overviewBar } from './overview-bar';
import { reportSchemaProblems } from './schema-problems';
import { addSyntaxCommands } from './syntax-commands';
import type { WorkerEngine } from './worker-engine';

const FIRST_SCREEN_LENGTH = 2 ** 12;

const OVERVIEW_BAR: Setting<boolean | null> = {
  key: 'editor.overviewBar',
  default: null,
  title: 'Overview bar',
  page: 'Editor',
  choices: [
    { value: null, title: 'As the language says' },
    { value: true, title: 'Show' },
    { value: false, title: 'Hide' },
  ],
};

export function installHighlighting(core: Workbench, engine: WorkerEngine): void {
  provideSyntaxEngine(core, engine);
  colourFirst(core, engine);
  installColourSchemes(core);
  reportSchemaProblems(core, engine);
  addSyntaxCommands(core);
  core.files.beforeShow.add((name, id) => prepareTheme(core, id ?? syntaxesOf(core).detect(name)));
  const { viewFeatures } = core.documents;
  viewFeatures.add((view) => colours(core, view));
  viewFeatures.add(({ document }) => hotspots(core, document));
  installOverviewBar(core);
  lockReadOnlyLanguages(core);
}

/** At start-up, the colours of the first screen come before labels and plugins. */
function colourFirst(workbench: Workbench, engine: WorkerEngine): void {
  const { documents, lifecycle } = workbench;
  const colourAround = (document: LiveDocument, position: number): DocumentSyntax => {
    const syntax = documentSyntaxOf(workbench, document);
    const screen = { from: position - FIRST_SCREEN_LENGTH, to: position + FIRST_SCREEN_LENGTH };
    const watching = syntax.watch(() => screen);
    void until(() => lifecycle.settled.value).then(() => watching.dispose());
    return syntax;
  };
  const firstDocument = documents.onDidAdd((document) => {
    firstDocument.dispose();
    // The worker colours the start of the text while its view is being built.
    colourAround(document, 0);
  });
  lifecycle.firstScreen.add(async () => {
    const view = documents.activeView.peek();
    if (!view || view.state.doc.length === 0) return;
    const { colourVersion } = colourAround(view.document, view.state.selection.main.head);
    await until(() => colourVersion.value > 0);
  });
  engine.mayAnalyse = until(() => lifecycle.settled.value);
}

/** Done while the file is read, which keeps it out of the task that builds the view. */
async function prepareTheme(core: EditorCore, syntaxId: string): Promise<void> {
  const { syntax } = await syntaxesOf(core).load(syntaxId);
  const palette = activePalette(core);
  if (palette) editorTheme(syntax, palette, false);
}

/** Follows `SYNTAX readonly`. The user can still unlock the document. */
function lockReadOnlyLanguages(core: EditorCore): void {
  const locked = new WeakSet<LiveDocument>();
  effect(() => {
    const document = core.documents.active.value;
    const language = document && !document.loading.value && syntaxesOf(core).languageOf(document);
    if (!language || language.syntax.readOnly === locked.has(document)) return;
    if (language.syntax.readOnly) locked.add(document);
    else locked.delete(document);
    document.readOnly.value = language.syntax.readOnly;
  });
}

function colours(core: EditorCore, { document }: LiveView): Extension {
  const palette = activePalette(core);
  const language = syntaxesOf(core).languageOf(document);
  if (!palette || !language) return [];
  // A file that is still arriving is read-only just for that moment.
  const readOnly = computed(() => document.readOnly.value && !document.loading.value).value;
  return [
    editorTheme(language.syntax, palette, readOnly),
    paintSpans(() => documentSyntaxOf(core, document), palette, surfaceOf(language.syntax, readOnly)),
  ];
}

function installOverviewBar(core: EditorCore): void {
  const isShown = (document: LiveDocument): boolean =>
    core.settings.get(OVERVIEW_BAR) ?? syntaxesOf(core).languageOf(document)?.syntax.bars.overview ?? true;
  core.settings.define(OVERVIEW_BAR);
  core.documents.viewFeatures.add(({ document }) => {
    const palette = activePalette(core);
    const language = syntaxesOf(core).languageOf(document);
    return palette && language && isShown(document) ? overviewBar(core, document, language, palette) : [];
  });
  core.addViewCommands({
    id: 'View.OverviewBar',
    title: 'Overview Bar',
    menus: ['view#bars'],
    checked: () => core.documents.active.value !== null && isShown(core.documents.active.value),
    run: ({ document }) => core.settings.set(OVERVIEW_BAR, !isShown(document)),
  });
}
