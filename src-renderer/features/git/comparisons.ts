import type { ReadonlySignal } from '@preact/signals';
import { isUnicode } from '../../../src-shared/base/encodings';
import { nameOf } from '../../../src-shared/base/paths';
import { syntaxesOf } from '../../../src-shared/core/syntax/syntaxes';
import { documentsService } from '../../../src-shared/protocol/documents';
import type { FileChange } from '../../../src-shared/protocol/git';
import type { Tab } from '../../shell/tabs/tab';
import type { Workbench } from '../../shell/workbench';
import type { Repository } from './repository';

/** A version that git holds, where a null revision is the index; or the name of a working file. */
type Version = { readonly name: string; readonly revision: string | null; readonly label: string } | string;

async function sideOf(workbench: Workbench, repository: Repository, version: Version): Promise<object> {
  const name = typeof version === 'string' ? version : version.name;
  const path = repository.pathOf(name);
  const document = workbench.documents.byPath(path);
  if (typeof version === 'string') {
    const isGone = !document && (await workbench.peer.client(documentsService).inspect(path)).kind === 'missing';
    return isGone ? { text: '', title: `${nameOf(name)} (deleted)` } : { path };
  }
  // A code page is a guess, which must not differ between the sides.
  const own = document?.encoding.peek();
  const read = () =>
    repository.git.version(repository.root, name, version.revision, own && !isUnicode(own) ? own : null);
  const stamp = version.revision === null ? repository.indexStamp : version.revision === 'HEAD' && repository.commit;
  let readAt = stamp && stamp.peek();
  const follow = (moves: ReadonlySignal<string | null>, onText: (text: string) => void) =>
    moves.subscribe((moved) => {
      const show = (now: Awaited<ReturnType<typeof read>>): void => {
        if (readAt === moved && now.kind !== 'unreadable') onText(now.kind === 'text' ? now.text : '');
      };
      if (moved === null || moved === readAt) return;
      readAt = moved;
      workbench.inBackground(`Reading ${nameOf(name)} from git failed`, read().then(show));
    });
  const found = await read();
  if (found.kind === 'unreadable') throw new Error(`${nameOf(name)} is ${found.reason}`);
  return {
    text: found.kind === 'text' ? found.text : '',
    title: `${nameOf(name)} (${found.kind === 'text' ? version.label : `no file: ${version.label}`})`,
    syntaxId: document?.syntaxId.peek() ?? syntaxesOf(workbench).detect(nameOf(name)),
    watch: stamp ? (onText: (text: string) => void) => follow(stamp, onText) : undefined,
  };
}

export async function compare(
  workbench: Workbench,
  repository: Repository,
  left: Version,
  right: Version,
): Promise<void> {
  const sides = await Promise.all([left, right].map((version) => sideOf(workbench, repository, version)));
  await workbench.commands.execute('File.Compare', ...sides);
}

export function compareWithHead(workbench: Workbench, repository: Repository, name: string): Promise<void> {
  const oldName = repository.status.peek()?.changes.find((change) => change.name === name)?.oldName ?? name;
  return compare(workbench, repository, { name: oldName, revision: 'HEAD', label: 'HEAD' }, name);
}

const lastCompared = new WeakMap<Workbench, Tab>();

/** Going through a list of changes uses one tab, unless its text was edited. */
export async function compareChange(workbench: Workbench, repository: Repository, change: FileChange): Promise<void> {
  const { name, oldName, group } = change;
  const { tabs } = workbench;
  const before = tabs.all.peek();
  const old = group === 'staged' ? { revision: 'HEAD', label: 'HEAD' } : { revision: null, label: 'staged' };
  const now = group === 'staged' ? { name, revision: null, label: 'staged' } : name;
  await compare(workbench, repository, { name: oldName, ...old }, now);
  const [opened, previous] = [tabs.active.peek(), lastCompared.get(workbench)];
  if (!opened || opened.view || before.includes(opened)) return;
  lastCompared.set(workbench, opened);
  if (previous && tabs.all.peek().includes(previous) && !previous.modified?.()) await tabs.close(previous);
}
