import { parseEncoding } from '../../base/encodings';
import { oncePer } from '../../base/once-per';
import { includesPath, isInside } from '../../base/paths';
import type { EditorCore } from '../../core/editor-core';
import { defaultEncoding } from '../../core/files/file-settings';
import type { LiveDocument } from '../../core/live-document';
import {
  fileSearchEvents,
  fileSearchService,
  type FileMatches,
  type FileScope,
  type SearchSummary,
} from '../../protocol/file-search';
import { fromJson } from '../../protocol/json';
import type { Setting } from '../../ui-model/settings';
import { checkLength, type Query } from '../search/query';

export const alwaysExcluded: Setting<string> = {
  key: 'search.exclude',
  default: 'node_modules',
  title: 'Leave out of Find in Files and Go to File',
  description: 'Masks, separated by commas. They apply together with ignore files such as .gitignore.',
  page: 'Project',
};

export interface FindInFilesOptions extends Partial<FileScope> {
  readonly query: Query;
  /** Fills in each match's `insert`. No file is changed. */
  readonly replacement?: string | undefined;
  /** Paths, or ids of untitled documents, to search besides the folders. */
  readonly files?: readonly string[];
  readonly signal?: AbortSignal;
  /** Gets the matches as they are found. Each file is reported once. */
  onFound(files: readonly FileMatches[]): void;
}

type Listeners = Map<string, FindInFilesOptions['onFound']>;

const listenersOf = oncePer((core: EditorCore): Listeners => {
  const listeners: Listeners = new Map();
  core.peer.serve(fileSearchEvents, { found: (id, files) => listeners.get(id)?.(fromJson(files)) });
  return listeners;
});

/** By default: all of the open folders, less what is ignored. */
export function scopeOf(core: EditorCore, given: Partial<FileScope> = {}): FileScope {
  const { folders = [...core.folders.peek()], include = '', exclude = '' } = given;
  const { useIgnoreFiles = true, recursive = true } = given;
  const standing = useIgnoreFiles ? core.settings.get(alwaysExcluded) : '';
  return { folders, include, exclude: `${standing},${exclude}`, useIgnoreFiles, recursive };
}

export function listFiles(core: EditorCore, scope: Partial<FileScope> = {}): Promise<string[]> {
  return core.peer.client(fileSearchService).listFiles(scopeOf(core, scope));
}

/** What results call a document: its path, or its id while it has none. */
export function searchPathOf(document: LiveDocument): string {
  return document.path.peek() ?? document.id;
}

export function documentFound(core: EditorCore, path: string): LiveDocument | undefined {
  return core.documents.byPath(path) ?? core.documents.byId(path);
}

/** Searches files, and the unsaved text of those that are open. Rejects if the pattern is invalid or too slow. */
export async function findInFiles(core: EditorCore, options: FindInFilesOptions): Promise<SearchSummary> {
  const { query, replacement, signal, files = [] } = options;
  if (query.text === '') throw new Error('There is no text to search for');
  checkLength(query);
  if (signal?.aborted) return { end: 'stopped', faults: [] };
  const scope = scopeOf(core, options);
  const isWanted = (path: string): boolean =>
    includesPath(files, path) || scope.folders.some((folder) => isInside(folder, path));
  const unsaved = core.documents.all
    .peek()
    .filter((document) => (document.modified.peek() || !document.path.peek()) && isWanted(searchPathOf(document)));
  const tooLarge = unsaved.filter((document) => document.isLarge.peek());

  const id = crypto.randomUUID();
  const stop = (): void => core.peer.notifier(fileSearchService).stop(id);
  const listeners = listenersOf(core).set(id, options.onFound);
  signal?.addEventListener('abort', stop);
  try {
    const summary = await core.peer.client(fileSearchService).search(id, {
      query,
      replacement,
      scope,
      files: [...files],
      unsaved: unsaved
        .filter((document) => !tooLarge.includes(document))
        .map((document) => ({ path: searchPathOf(document), text: document.state.doc.toString() })),
      preferredEncoding: parseEncoding(core.settings.get(defaultEncoding)).encoding,
    });
    const skipped = tooLarge.map(
      ({ title }) => `${title.peek()}: it is very large, so only its saved text is searched`,
    );
    return { ...summary, faults: [...skipped, ...summary.faults] };
  } finally {
    listeners.delete(id);
    signal?.removeEventListener('abort', stop);
  }
}
