import type { Listen } from '../base/emitter';
import type { SaveReason } from '../protocol/documents';
import type { Registry } from '../ui-model/registry';
import type { LiveDocument } from './live-document';
import type { ShowOptions } from './open-documents';
import type { LineColumn } from './positions';

export interface OpenOptions extends ShowOptions {
  readonly at?: LineColumn;
  readonly syntaxId?: string;
  readonly encoding?: string;
  /** Loads the document without giving it a tab. */
  readonly hidden?: boolean;
  /** Skips the `openers` and the `viewer`. */
  readonly asText?: boolean;
  /** The user has already agreed to see a binary file as text. */
  readonly allowBinary?: boolean;
  /** A path that does not exist opens as an empty document, to be created on saving. */
  readonly create?: boolean;
}

export interface NewDocumentOptions extends ShowOptions {
  readonly title?: string;
  readonly text?: string;
  readonly syntaxId?: string;
  readonly encoding?: string;
}

/** A language's say in how its files are encoded. */
export interface EncodingDefault {
  /** Text that precedes an encoding's name inside a file. */
  readonly markers?: readonly string[];
  /** Any name or code page number that `findEncoding` knows. */
  readonly encoding?: string;
  readonly bom?: boolean;
  /** Files are read this way whatever they look like. */
  readonly force?: boolean;
}

export type { SaveReason };

/** Shows the files that are not text. */
export interface FileViewer {
  /** Whether the name alone says that it is one. Other files come here if they look binary. */
  claims(path: string): boolean;
  show(path: string, options: ShowOptions): Promise<void>;
}

/** Opening, saving and closing. Failures are shown to the user here, and answered with null or false. */
export interface DocumentFiles {
  open(path: string, options?: OpenOptions): Promise<LiveDocument | null>;
  create(options?: NewDocumentOptions): LiveDocument;
  /** Asks for a path when there is none. With `path` it is Save As. */
  save(document: LiveDocument, path?: string): Promise<boolean>;
  /** Shows no dialog, and gives up where `save` would ask. */
  saveUnasked(document: LiveDocument, reason: Exclude<SaveReason, 'asked'>): Promise<boolean>;
  /** Asks about unsaved changes, unless `discard` is set. */
  close(document: LiveDocument, options?: { discard?: boolean }): Promise<boolean>;
  /** Follows a file or folder that the editor itself moved. */
  pathMoved(from: string, to: string): void;
  /** Asked before a file opens as text. True means that it opened some other way. */
  readonly openers: Registry<(path: string) => Promise<boolean>>;
  /** Gets what no opener took. Without one, the user is asked whether a binary file should open as text. */
  viewer: FileViewer | null;
  /** Shows a file above the size limit, which is refused without this. */
  showPaged: ((path: string, options: OpenOptions) => Promise<void>) | null;
  /** Asked before a file is read or created. The first answer counts. */
  readonly encodingDefaults: Registry<(name: string, syntaxId?: string) => EncodingDefault | undefined>;
  /** Files are read only after this, when `encodingDefaults` can answer. It must not reject. */
  encodingDefaultsReady: Promise<unknown>;
  /** Run while a file is read for a window, and awaited before it is shown. They must not reject. */
  readonly beforeShow: Registry<(name: string, syntaxId?: string) => Promise<unknown>>;
  /** Awaited within a time limit; edits they make are saved. */
  readonly beforeSave: Registry<(document: LiveDocument, reason: SaveReason) => Promise<void>>;
  /** Awaited within a time limit, while the document is still open. */
  readonly beforeClose: Registry<(document: LiveDocument) => Promise<void>>;
  /** After `pathMoved`, for what shows a file without a document. */
  readonly onDidMovePath: Listen<{ from: string; to: string }>;
  readonly onDidSave: Listen<LiveDocument>;
  readonly onDidRename: Listen<{ document: LiveDocument; oldPath: string | null; cause: 'save-as' | 'moved' }>;
}
