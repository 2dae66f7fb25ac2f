import { fileNameOf } from '../../base/paths';
import { documentsService, type SaveRequest } from '../../protocol/documents';
import type { EditorCore } from '../editor-core';
import type { LiveDocument } from '../live-document';
import type { LiveView } from '../live-view';
import { contentFrom, contentOf, type Content } from './content';
import { hasEdits, linkOf } from './file-link';
import { autoReload, defaultEncoding, defaultLineBreak } from './file-settings';
import { confirmReload, reload } from './follow-disk';
import { installFormatCommands } from './format-commands';
import { spelledText } from './line-breaks';
import { showProperties } from './properties';
import { readContent } from './read-content';
import { chooseSavePath, describeUnencodable, encodingOf, startingFolder } from './save-document';
import { writeContent } from './write-content';

/** Something in a tab that is not a text. */
export interface Savable {
  readonly view?: LiveView;
  path?(): string | null;
  modified?(): boolean;
  save?(): Promise<boolean>;
  saveAs?(): Promise<boolean>;
}

export interface Savables {
  readonly active: { readonly value: Savable | null };
  readonly all: { readonly value: readonly Savable[] };
}

const NO_TABS: Savables = { active: { value: null }, all: { value: [] } };

/** Commands take a path from a plugin or a menu; without one they ask. */
const givenPath = (argument: unknown): string | undefined => (typeof argument === 'string' ? argument : undefined);

async function chooseFile(core: EditorCore, title: string, document: LiveDocument): Promise<string | undefined> {
  return (await core.native.choosePaths('file', { title, defaultPath: startingFolder(core, document) }))[0];
}

async function openFiles(core: EditorCore, given: string | undefined): Promise<void> {
  const defaultPath = startingFolder(core, core.documents.active.peek()) || undefined;
  const paths = given ? [given] : await core.native.choosePaths('files', { title: 'Open', defaultPath });
  for (const path of paths) await core.files.open(path);
}

async function saveAs(core: EditorCore, document: LiveDocument, given: string | undefined): Promise<boolean> {
  const path = given ?? (await chooseSavePath(core, document, 'Save As'));
  return path !== null && (await core.files.save(document, path));
}

async function saveAll(core: EditorCore, tabs: Savables): Promise<boolean> {
  let allSaved = true;
  for (const document of core.documents.all.peek()) {
    if (!hasEdits(document)) continue;
    // The dialog must be seen to belong to its text.
    if (document.path.peek() === null) core.documents.show(document);
    if (!(await core.files.save(document))) allSaved = false;
  }
  for (const tab of tabs.all.value) if (tab.modified?.() && (await tab.save?.()) === false) allSaved = false;
  return allSaved;
}

async function writeCopy(core: EditorCore, content: Content, request: SaveRequest): Promise<void> {
  const outcome = await writeContent(core, content, request);
  if (outcome.kind === 'failed') throw new Error(`${request.path}: ${outcome.reason}`);
  if (outcome.kind === 'changed-on-disk') throw new Error(`${request.path} was changed by another program meanwhile`);
  if (outcome.kind === 'unencodable') throw new Error(describeUnencodable(content, outcome.offset, request.encoding));
  core.interaction.status(`Saved ${fileNameOf(request.path)}`);
}

async function saveCopy(core: EditorCore, document: LiveDocument, content: Content, given: unknown): Promise<void> {
  const path = givenPath(given) ?? (await chooseSavePath(core, document, 'Save a Copy'));
  if (path !== null) await writeCopy(core, content, { path, ...encodingOf(document), expected: 'anything' });
}

function selectedContent({ state, document }: LiveView): Content {
  const { text, breaks } = contentOf(document);
  const parts = state.selection.ranges.filter((range) => !range.empty);
  return contentFrom(parts.map(({ from, to }) => spelledText(text, breaks, from, to)).join(breaks.usual), breaks.usual);
}

function readWhole(core: EditorCore, path: string, { lineBreak }: LiveDocument): ReturnType<typeof readContent> {
  return readContent(core, path, { hints: { chosen: null, preferred: null }, fallbackBreak: lineBreak.peek() });
}

async function appendSelection(core: EditorCore, view: LiveView, given: unknown): Promise<void> {
  const added = selectedContent(view).text;
  const path = givenPath(given) ?? (await chooseFile(core, 'Append Selection To', view.document));
  const file = path && (await readWhole(core, path, view.document));
  if (!file) return;
  const { encoding, bom } = file.encoding;
  const content = { text: file.content.text.append(added), breaks: file.content.breaks };
  await writeCopy(core, content, { path, encoding, bom, expected: file.stamp });
}

async function insertFile(core: EditorCore, view: LiveView, given: unknown): Promise<void> {
  const path = givenPath(given) ?? (await chooseFile(core, 'Insert File', view.document));
  const file = path && (await readWhole(core, path, view.document));
  if (file)
    view.dispatch({ ...view.state.replaceSelection(file.content.text), scrollIntoView: true, userEvent: 'input' });
}

function installSaving(core: EditorCore, tabs: Savables): void {
  const { active, all } = core.documents;
  const isLoaded = (): boolean => active.value !== null && active.value.loading.value === null;
  const hasSelection = ({ trackedState }: LiveView): boolean => trackedState.selection.ranges.some((one) => !one.empty);
  const menus = ['file#save', 'context/tab#save'];
  core.addCommands(
    {
      id: 'File.Save',
      title: '&Save',
      icon: 'save',
      keys: ['Ctrl+S'],
      menus: [...menus, 'toolbar/standard#file'],
      enabled: () => isLoaded() || tabs.active.value?.save !== undefined,
      run: () => (active.value ? core.files.save(active.value) : tabs.active.value?.save?.()),
    },
    {
      id: 'File.SaveAs',
      title: 'Save &As…',
      icon: 'save-as',
      keys: ['Ctrl+Shift+S'],
      menus,
      enabled: () => isLoaded() || tabs.active.value?.saveAs !== undefined,
      run: (path) => (active.value ? saveAs(core, active.value, givenPath(path)) : tabs.active.value?.saveAs?.()),
    },
    {
      id: 'File.SaveAll',
      title: 'Save A&ll',
      icon: 'save-all',
      keys: ['Ctrl+Alt+S'],
      menus: ['file#save', 'toolbar/standard#file'],
      enabled: () => all.value.some(hasEdits) || tabs.all.value.some((tab) => !tab.view && tab.modified?.()),
      run: () => saveAll(core, tabs),
    },
  );
  core.menus.addSubmenu('file', 'file/save-special', 'Save Special', { group: 'save' });
  core.addViewCommands(
    {
      id: 'File.SaveCopy',
      title: 'Save a &Copy…',
      menus: ['file/save-special'],
      enabled: isLoaded,
      run: ({ document }, path) => saveCopy(core, document, contentOf(document), path),
    },
    {
      id: 'File.SaveSelection',
      title: 'Save &Selection…',
      menus: ['file/save-special'],
      enabled: hasSelection,
      run: (view, path) => saveCopy(core, view.document, selectedContent(view), path),
    },
    {
      id: 'File.AppendSelection',
      title: '&Append Selection to File…',
      menus: ['file/save-special'],
      enabled: hasSelection,
      run: (view, path) => appendSelection(core, view, path),
    },
  );
}

function installFileFacts(core: EditorCore, tabs: Savables): void {
  const { active } = core.documents;
  const activePath = (): string | null => active.value?.path.value ?? tabs.active.value?.path?.() ?? null;
  const onPath = (id: string, title: string, act: (path: string) => Promise<unknown>) => ({
    id,
    title,
    menus: ['context/tab#path'],
    order: -1,
    enabled: () => activePath() !== null,
    run: () => act(activePath() ?? ''),
  });
  core.addCommands(
    onPath('File.CopyFullPath', 'Copy Full Path', (path) => core.native.writeClipboard(path)),
    onPath('File.CopyFileName', 'Copy File Name', (path) => core.native.writeClipboard(fileNameOf(path))),
    { ...onPath('File.ShowInFolder', 'Show in File Manager', (path) => core.native.showInFolder(path)), order: 0 },
    {
      id: 'File.AutoReload',
      title: 'Reload Changed Files Automatically',
      checked: () => core.settings.get(autoReload),
      run: () => core.settings.set(autoReload, !core.settings.get(autoReload)),
    },
  );
  core.addViewCommands(
    {
      id: 'File.Reload',
      title: 'Reloa&d',
      icon: 'refresh',
      menus: ['file#reload'],
      enabled: ({ document }) =>
        (document.path.value !== null || Boolean(linkOf(document)?.store)) && !document.loading.value,
      run: async ({ document }) => (await confirmReload(core, document)) && reload(core, document),
    },
    {
      id: 'File.ReadOnly',
      title: 'Read Onl&y',
      menus: ['file#reload'],
      enabled: ({ document }) => !document.loading.value,
      checked: () => active.value?.readOnly.value ?? false,
      run: ({ document }) => (document.readOnly.value = !document.readOnly.value),
    },
    {
      id: 'File.Properties',
      title: 'Proper&ties',
      icon: 'info',
      menus: ['file#reload', 'context/tab#path'],
      order: 9,
      async run({ document }) {
        const path = document.path.peek();
        await showProperties(core, document, path ? await core.peer.client(documentsService).inspect(path) : null);
      },
    },
    {
      id: 'Edit.InsertFile',
      title: 'Insert File…',
      edits: true,
      menus: ['edit/insert#other'],
      run: (view, path) => insertFile(core, view, path),
    },
  );
}

/** `tabs` lets a window add the tabs that are not texts. */
export function installFileCommands(core: EditorCore, tabs = NO_TABS): void {
  core.settings.define(defaultEncoding, defaultLineBreak, autoReload);
  core.addCommands(
    {
      id: 'File.New',
      title: '&New',
      icon: 'new-file',
      keys: ['Ctrl+N'],
      menus: ['file#new', 'toolbar/standard#file', 'start/begin'],
      run: () => void core.files.create(),
    },
    {
      id: 'File.Open',
      title: '&Open…',
      icon: 'folder-opened',
      keys: ['Ctrl+O'],
      menus: ['file#open', 'toolbar/standard#file', 'start/begin'],
      run: (path) => openFiles(core, givenPath(path)),
    },
  );
  installSaving(core, tabs);
  installFileFacts(core, tabs);
  installFormatCommands(core);
}
