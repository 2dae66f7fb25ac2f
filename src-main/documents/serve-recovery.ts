import { readdir, rm, rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { disposable } from '../../src-shared/base/disposable';
import { required } from '../../src-shared/base/errors';
import { oncePer } from '../../src-shared/base/once-per';
import { recoveryService, type StoredJournal } from '../../src-shared/protocol/recovery';
import { finalTarget, inPlainWords } from '../base/files/disk';
import type { Application, Session } from '../session';
import { overwrite } from './file-replacement';
import { JournalFile } from './journal-file';
import type { LocalHistory } from './local-history';
import { findTornSaves, SaveNote } from './save-notes';

const JOURNAL_NAME = /^([\w-]+)\.(?:log|new)$/;

/** A window's journals. They outlive its sessions, so that a reloaded page reads after the old one's last write. */
class WindowJournals {
  private readonly files = new Map<string, JournalFile>();
  /** The discards that nothing has followed. */
  private readonly lastSteps = new Map<string, Promise<void>>();

  constructor(readonly folder: string) {}

  get open(): JournalFile[] {
    return [...this.files.values()];
  }

  of(id: string): JournalFile {
    const file = this.files.get(id) ?? new JournalFile(this.folder, id);
    this.files.set(id, file);
    this.lastSteps.delete(id);
    return file;
  }

  /** Forgets the journal too, unless more steps wait in its queue. */
  async discard(id: string): Promise<void> {
    const step = this.of(id).discard();
    this.lastSteps.set(id, step);
    await step;
    if (this.lastSteps.get(id) !== step) return;
    this.lastSteps.delete(id);
    this.files.delete(id);
  }

  async stored(): Promise<StoredJournal[]> {
    const names = await readdir(this.folder).catch(() => []);
    const ids = new Set([...names.flatMap((name) => JOURNAL_NAME.exec(name)?.[1] ?? []), ...this.files.keys()]);
    const leftovers = names.filter((name) => /\.(part|base)$/.test(name) && !ids.has(name.replace(/\.base$/, '')));
    for (const name of leftovers) await rm(join(this.folder, name), { force: true });
    const described = await Promise.all([...ids].map((id) => this.of(id).describe()));
    return described.filter((journal) => journal !== null);
  }
}

const recoveryOf = oncePer((app: Application) => ({
  root: join(app.paths.stateDir, 'journal'),
  windows: new Map<string, WindowJournals>(),
  /** What an earlier run left behind goes to the first window that asks. */
  unclaimed: new Set(['journals', 'saves']),
}));

/** Takes over the journals of windows that will not come back, as when the list of windows was lost. */
async function adoptOrphans(app: Application, heir: WindowJournals): Promise<void> {
  const { root, windows } = recoveryOf(app);
  const listed = v.parse(v.fallback(v.array(v.object({ id: v.string() })), []), app.stores.sharedState.values.windows);
  for (const id of await readdir(root).catch(() => [])) {
    if (windows.has(id) || listed.some((place) => place.id === id)) continue;
    const orphans = new WindowJournals(join(root, id));
    for (const journal of await orphans.stored()) await orphans.of(journal.id).moveTo(heir.folder);
    await rmdir(orphans.folder).catch(() => undefined);
  }
}

export function serveRecovery({ app, front, owned, windowId }: Session, history: LocalHistory): void {
  if (windowId === null) return;
  const { stateDir } = app.paths;
  const { root, windows, unclaimed } = recoveryOf(app);
  const journals = windows.get(windowId) ?? new WindowJournals(join(root, windowId));
  windows.set(windowId, journals);

  front.serve(recoveryService, {
    begin: (id) => journals.of(id).begin().catch(inPlainWords),
    append: (id, records) => journals.of(id).append(records).catch(inPlainWords),
    seal: (id) => journals.of(id).seal().catch(inPlainWords),
    copyBase: (id, path, stamp) => journals.of(id).copyBase(path, stamp),
    discard: (id) => journals.discard(id),
    async setAside(id) {
      const folder = join(stateDir, 'damaged-journals', `${Date.now()}`);
      await journals.of(id).moveTo(folder);
      return folder;
    },
    flush: async () => void (await Promise.all(journals.open.map((file) => file.flush()))),
    async stored() {
      if (unclaimed.delete('journals')) await adoptOrphans(app, journals);
      return await journals.stored();
    },
    replay: (id, fromStart) => journals.of(id).replay(fromStart),
    async tornSaves() {
      const torn = unclaimed.delete('saves') ? await findTornSaves(stateDir) : [];
      return torn.map(({ note, target }) => ({ id: note.id, path: target }));
    },
    async settleTornSave(id, restore) {
      const note = new SaveNote(stateDir, id);
      const { target } = required(await note.read(), 'the note of the interrupted save');
      if (restore) {
        // The file may have been mended since, and then that version must not vanish.
        await history.keep(target);
        await overwrite(note.backupPath, target, 'w').catch(inPlainWords);
      }
      await note.remove();
    },
    savedVersions: async (path) => await history.list(await finalTarget(path)),
  });

  owned.add(disposable(() => journals.open.forEach((file) => void file.close().catch(console.error))));
}
