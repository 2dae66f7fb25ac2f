import { batch } from '@preact/signals-core';
import { Emitter } from '../../base/emitter';
import { PathMap } from '../../base/path-map';
import { fileNameOf } from '../../base/paths';
import { pause, within } from '../../base/time-limit';
import { isTooLargeToHold, type FileFacts } from '../../protocol/documents';
import { Registry } from '../../ui-model/registry';
import type { DocumentFiles, OpenOptions, SaveReason } from '../document-files';
import type { EditorCore } from '../editor-core';
import type { LiveDocument } from '../live-document';
import { jumpTo, offsetOf } from '../positions';
import { installFileCommands } from './file-commands';
import { documentAt, identify } from './file-identity';
import { linkOf } from './file-link';
import { checkDisk, followDisk } from './follow-disk';
import { createAtPath, createUntitled, loadFile, whenLoaded } from './open-file';
import { PARTICIPANT_LIMIT_MS, saveDocument } from './save-document';

/** Long enough for a window to draw the first screen before the rest of a large file competes for it. */
const FIRST_SCREEN_MS = 30;

/** The documents whose unsaved changes the user is being asked about. */
const settling = new WeakSet<LiveDocument>();

class Files implements DocumentFiles {
  readonly openers: DocumentFiles['openers'] = new Registry();
  viewer: DocumentFiles['viewer'] = null;
  showPaged: DocumentFiles['showPaged'] = null;
  readonly encodingDefaults: DocumentFiles['encodingDefaults'] = new Registry();
  encodingDefaultsReady: Promise<unknown> = Promise.resolve();
  readonly beforeShow: DocumentFiles['beforeShow'] = new Registry();
  readonly beforeSave: DocumentFiles['beforeSave'] = new Registry();
  readonly beforeClose: DocumentFiles['beforeClose'] = new Registry();
  private readonly saved = new Emitter<LiveDocument>();
  private readonly renamed = new Emitter<{
    document: LiveDocument;
    oldPath: string | null;
    cause: 'save-as' | 'moved';
  }>();
  private readonly moved = new Emitter<{ from: string; to: string }>();
  readonly onDidMovePath = this.moved.listen;
  readonly onDidSave = this.saved.listen;
  readonly onDidRename = this.renamed.listen;
  /** By real path, so that a file asked for twice is read once. */
  private readonly loads = new PathMap<Promise<LiveDocument | null>>();
  private readonly closings = new Map<LiveDocument, Promise<boolean>>();
  private readonly latestSaves = new WeakMap<LiveDocument, Promise<boolean>>();

  constructor(private readonly core: EditorCore) {}

  readonly open: DocumentFiles['open'] = async (path, options = {}) => {
    const { core } = this;
    try {
      const facts = await identify(core, path);
      const known = documentAt(core, facts);
      if (known) this.show(known, options);
      const earlier = this.loads.get(facts.realPath);
      const document = earlier ? await earlier.catch(() => null) : (known ?? (await this.load(facts, options)));
      if (!document || !(await whenLoaded(core, document))) return null;
      if (earlier && !known) this.show(document, options);
      const view =
        core.documents.active.peek() === document ? core.documents.activeView.peek() : document.views.peek()[0];
      if (view && options.at) jumpTo(view, offsetOf(document.state.doc, options.at));
      return document;
    } catch (error) {
      core.reportError(`Cannot open ${path}`, error);
      return null;
    }
  };

  readonly create: DocumentFiles['create'] = (options = {}) => {
    const document = createUntitled(this.core, options);
    this.core.documents.show(document, options);
    return document;
  };

  readonly save: DocumentFiles['save'] = (document, path) => this.saveFor('asked', document, path);

  // Someone who is being asked whether to save may yet say no.
  readonly saveUnasked: DocumentFiles['saveUnasked'] = async (document, reason) =>
    !settling.has(document) && !this.closings.has(document) && (await this.saveFor(reason, document));

  readonly close: DocumentFiles['close'] = (document, { discard = false } = {}) => {
    const closing =
      this.closings.get(document) ?? this.closeNow(document, discard).finally(() => this.closings.delete(document));
    this.closings.set(document, closing);
    return closing;
  };

  readonly pathMoved: DocumentFiles['pathMoved'] = (from, to) => {
    for (const document of this.core.documents.all.peek()) {
      const oldPath = document.path.peek();
      if (!oldPath?.startsWith(from) || !/^$|^[\\/]/.test(oldPath.slice(from.length))) continue;
      const path = to + oldPath.slice(from.length);
      batch(() => {
        document.path.value = path;
        document.title.value = fileNameOf(path);
      });
      const link = linkOf(document);
      if (link) link.realPath = path;
      this.renamed.fire({ document, oldPath, cause: 'moved' });
      checkDisk(this.core, document);
    }
    this.moved.fire({ from, to });
  };

  private saveFor(reason: SaveReason, document: LiveDocument, path?: string): Promise<boolean> {
    const saving = this.saveReporting(reason, document, path);
    this.latestSaves.set(document, saving);
    return saving;
  }

  private async saveReporting(reason: SaveReason, document: LiveDocument, path?: string): Promise<boolean> {
    try {
      return await saveDocument(this.core, document, path, reason, {
        saved: () => this.saved.fire(document),
        renamed: (_document, oldPath) => this.renamed.fire({ document, oldPath, cause: 'save-as' }),
      });
    } catch (error) {
      this.core.reportError(`Cannot save ${path ?? document.title.peek()}`, error);
      return false;
    }
  }

  private show(document: LiveDocument, options: OpenOptions): void {
    if (!options.hidden) this.core.documents.show(document, options);
  }

  /** Shows the start of a large file in short tasks, as the rest of it keeps the machine busy. */
  private async showStart(document: LiveDocument, options: OpenOptions): Promise<void> {
    const view = this.core.documents.createView(document);
    await pause(0);
    if (document.views.peek().includes(view)) this.core.documents.showView(view, options);
    await pause(FIRST_SCREEN_MS);
  }

  private load(facts: FileFacts, options: OpenOptions): Promise<LiveDocument | null> {
    const load = this.loadNow(facts, options).finally(() => this.loads.delete(facts.realPath));
    this.loads.set(facts.realPath, load);
    return load;
  }

  private async loadNow(facts: FileFacts, options: OpenOptions): Promise<LiveDocument | null> {
    const { core } = this;
    if (facts.disk.kind === 'unusable') throw new Error(facts.disk.reason);
    if (facts.configFault) {
      core.interaction.notify({ severity: 'warning', text: `.editorconfig is ignored: ${facts.configFault}` });
    }
    if (facts.disk.kind === 'missing') {
      if (!options.create) throw new Error('it does not exist');
      // The command line has put that character for each byte that it could not read.
      if (fileNameOf(facts.path).includes('\ufffd')) throw new Error('its name is not valid UTF-8');
      await this.encodingDefaultsReady;
      const created = createAtPath(core, facts, options);
      this.show(created, options);
      return created;
    }
    const mustBeText = options.hidden || options.encoding || options.syntaxId || options.asText;
    for (const opener of mustBeText ? [] : this.openers.items) if (await opener(facts.path)) return null;
    const viewer = mustBeText ? null : this.viewer;
    if (viewer?.claims(facts.path)) return await viewer.show(facts.path, options).then(() => null);
    if (this.showPaged && !options.hidden && isTooLargeToHold(facts.disk)) {
      return await this.showPaged(facts.path, options).then(() => null);
    }
    const document = await loadFile(core, facts, {
      ...options,
      viewBinary: viewer ? () => viewer.show(facts.path, options) : undefined,
      onCreated: (created) => (created.loading.peek() ? this.showStart(created, options) : this.show(created, options)),
    });
    // A change during the reading came before the watcher, or while the document could not follow it.
    if (document && core.startup.hasWindow) checkDisk(core, document);
    return document;
  }

  private async closeNow(document: LiveDocument, discard: boolean): Promise<boolean> {
    // A save under way decides whether there is anything to ask, even one that is still being formatted.
    if (!discard) await this.latestSaves.get(document);
    await linkOf(document)?.turns.idle();
    if (!discard && !(await settleChanges(this.core, document))) return false;
    const participants = this.beforeClose.items.map((participant) => participant(document));
    await within(PARTICIPANT_LIMIT_MS, Promise.allSettled(participants), null);
    this.core.documents.remove(document);
    return true;
  }
}

/** Asks whether to save a modified document, and does so. False means that it must stay open. */
export async function settleChanges(core: EditorCore, document: LiveDocument): Promise<boolean> {
  while (document.modified.peek()) {
    if (core.startup.hasWindow) core.documents.show(document);
    settling.add(document);
    const answer = await core.interaction.ask({
      title: 'Unsaved Changes',
      text: `Save the changes to ${document.title.peek()}?`,
      severity: 'warning',
      buttons: ['Save', "Don't Save", 'Cancel'],
      // Without a window nobody agreed to write the file.
      defaultButton: core.startup.hasWindow ? 'Save' : "Don't Save",
    });
    settling.delete(document);
    if (answer === "Don't Save") return true;
    if (answer !== 'Save' || !(await core.files.save(document))) return false;
  }
  return true;
}

export function createDocumentFiles(core: EditorCore): DocumentFiles {
  followDisk(core);
  // A window installs them itself, with its tabs.
  if (!core.startup.hasWindow) installFileCommands(core);
  return new Files(core);
}
