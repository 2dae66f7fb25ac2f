import fuzzysort from 'fuzzysort';
import { h } from 'preact';
import { includesPath, isSamePath, nameOf, parentOf, placeOf, uniquePaths } from '../../../src-shared/base/paths';
import { jumpTo, offsetOf } from '../../../src-shared/core/positions';
import { scopeOf } from '../../../src-shared/editing/workspace/find-in-files';
import { recentFiles } from '../../../src-shared/editing/workspace/recent-files';
import { fileSearchService } from '../../../src-shared/protocol/file-search';
import { foldersService } from '../../../src-shared/protocol/folders';
import { FileIcon } from '../../shell/file-icons/file-icon';
import { pickModesOf, type PickAction } from '../../shell/overlays/pick-modes';
import type { Workbench } from '../../shell/workbench';
import { splitPlace } from './names-in-text';

/** Open and recent files go first only when their name matches this well, on fuzzysort's scale from 0 to 1. */
const GOOD_MATCH = 0.6;

/** Lets the user pick a file of the open folders, or an open or recent one, by a few letters of its name. */
export async function goToFile(workbench: Workbench, query = ''): Promise<void> {
  const { peer, tabs, documents } = workbench;
  const scope = scopeOf(workbench);
  const visit = crypto.randomUUID();
  const activePath = tabs.active.peek()?.path?.();
  const used = uniquePaths([...tabs.recent.flatMap((tab) => tab.path?.() ?? []), ...recentFiles(workbench)]);
  const noFileText =
    scope.folders.length > 0 ? 'No file matches.' : 'No open or recent file matches. Open a folder to find more.';
  let emptyText = noFileText;
  const modeOf = (text: string) => pickModesOf(workbench).items.find(({ prefix }) => text.startsWith(prefix));
  const inFolders = async (name: string): Promise<string[]> =>
    scope.folders.length > 0 ? await peer.client(fileSearchService).matchNames(scope, name, visit) : [];
  const typedPath = async (name: string): Promise<string[]> => {
    const base = activePath ? parentOf(activePath) : (scope.folders[0] ?? '');
    const found = /^([~\\/]|\.\.?[\\/]|[a-z]:)/i.test(name) && (await peer.client(foldersService).locate(base, name));
    return found && found.kind === 'file' ? [found.path] : [];
  };

  async function pathsFor(name: string): Promise<string[]> {
    // The active file goes last, so that Enter leads to the one before it.
    const others = used.filter((path) => !isSamePath(path, activePath));
    if (!name) return others.length > 0 ? [...others, ...(activePath ? [activePath] : [])] : await inFolders('');
    const matching = (threshold: number): string[] =>
      fuzzysort.go(name, used, { key: nameOf, limit: 0, threshold }).map(({ obj }) => obj);
    const [typed, listed] = await Promise.all([typedPath(name), inFolders(name)]);
    const exact = listed.filter((path) => nameOf(path).toLowerCase() === name.toLowerCase());
    const usedFirst = exact.toSorted((a, b) => Number(includesPath(used, b)) - Number(includesPath(used, a)));
    return uniquePaths([...typed, ...usedFirst, ...matching(GOOD_MATCH), ...listed, ...matching(0)]);
  }

  async function items(text: string): Promise<readonly PickAction[]> {
    const mode = modeOf(text);
    emptyText = mode?.emptyText ?? noFileText;
    if (mode) return await mode.items(text.slice(mode.prefix.length).trim());
    const { name, at } = splitPlace(text.trim());
    const view = documents.activeView.peek();
    if (at && !name) {
      return view ? [{ label: `Go to line ${at.line}`, run: () => jumpTo(view, offsetOf(view.state.doc, at)) }] : [];
    }
    return (await pathsFor(name)).map((path) => ({
      run: () => workbench.files.open(path, { at }),
      label: nameOf(path),
      description: placeOf(scope.folders, path),
      picture: h(FileIcon, { workbench, path, kind: 'file' }),
      hint: at ? `line ${at.line}` : documents.byPath(path) ? 'open' : undefined,
    }));
  }

  // Reading the folders starts while the user types. A failure shows with the first query.
  inFolders('').catch(() => undefined);
  const chosen = await workbench.interaction.pick({
    title: 'Go to File',
    placeholder: 'A file name, with :line if you like, or @symbol, #symbol in project, >command',
    query,
    items,
    markedIn: (text) => text.slice(modeOf(text)?.prefix.length),
    get emptyText() {
      return emptyText;
    },
  });
  await chosen?.run();
}
