import { effect } from '@preact/signals';
import { settleChanges } from '../../../src-shared/core/files/create-document-files';
import { linkOf } from '../../../src-shared/core/files/file-link';
import { Journals } from '../../../src-shared/core/files/recovery/journals';
import { recoveryService } from '../../../src-shared/protocol/recovery';
import { FRONT_SYNTAX_KEY } from '../../../src-shared/protocol/syntaxes';
import type { CloseReason } from '../../../src-shared/protocol/window';
import { currentLayout } from '../../shell/tabs/stored-tabs';
import type { Workbench } from '../../shell/workbench';
import { LAYOUT_KEY, OPENING_KEY, TabRestoration } from './restore-tabs';

/** Carets move all the time; the tabs are stored at most this often. */
const STORE_EVERY_MS = 600;

function storeTabs(workbench: Workbench): Promise<void> {
  const syntaxId = workbench.documents.active.peek()?.syntaxId.peek();
  return workbench.windowState.update({ [LAYOUT_KEY]: currentLayout(workbench), [FRONT_SYNTAX_KEY]: syntaxId });
}

function keepTabsStored(workbench: Workbench): void {
  const { tabs, documents } = workbench;
  let timer: ReturnType<typeof setTimeout> | null = null;
  const schedule = (): void => {
    timer ??= setTimeout(() => {
      timer = null;
      // A failure is the journal's to report; here it would repeat with every caret move.
      storeTabs(workbench).catch(console.error);
    }, STORE_EVERY_MS);
  };
  effect(() => {
    void [tabs.direction.value, tabs.activeGroup.value];
    for (const group of tabs.groups.value) void [group.tabs.value, group.active.value, group.weight.value];
    for (const { path, syntaxId, encoding, readOnly } of documents.all.value) {
      void [path.value, syntaxId.value, encoding.value, readOnly.value];
    }
    schedule();
  });
  const followed = new WeakSet<object>();
  effect(() => {
    for (const { view } of tabs.all.value) {
      if (!view || followed.has(view)) continue;
      followed.add(view);
      view.onDidUpdate(schedule);
    }
  });
}

/** Quitting asks only about what the journal could not take; closing one of several windows asks about everything. */
async function mayClose(workbench: Workbench, journals: Journals, reason: CloseReason): Promise<boolean> {
  const { documents, tabs } = workbench;
  for (const document of documents.all.peek()) await linkOf(document)?.turns.idle();
  for (const tab of tabs.all.peek()) {
    if (reason === 'quit' && tab.survivesQuit?.()) continue;
    if (!tab.view && tab.modified?.() && (await tab.confirmClose?.()) === false) return false;
  }
  const unsaved = reason === 'quit' ? await journals.flush() : documents.all.peek().filter(linkOf);
  for (const document of unsaved) if (!(await settleChanges(workbench, document))) return false;
  return true;
}

async function offerBackups(workbench: Workbench): Promise<void> {
  const store = workbench.peer.client(recoveryService);
  for (const { id, path } of await store.tornSaves()) {
    const settle = (restore: boolean) => () =>
      workbench.inBackground(`Cannot restore ${path}`, store.settleTornSave(id, restore));
    workbench.interaction.notify({
      severity: 'warning',
      text: `Saving ${path} was cut short, so it may be half old and half new. There is a backup from just before.`,
      actions: [
        { title: 'Restore the Backup', run: settle(true) },
        { title: 'Leave It', run: settle(false) },
      ],
    });
  }
}

/** Journals every edit, and brings tabs and unsaved text back after a quit or a crash. */
export function installRecovery(workbench: Workbench): void {
  const { lifecycle } = workbench;
  const journals = new Journals(workbench);
  // Main looks while the other features are installed.
  const stored = journals.stored();
  lifecycle.restorers.add({
    order: 10,
    restore: (awaited) =>
      stored
        .then((found) => new TabRestoration(workbench, journals).run(found, awaited))
        .finally(() => keepTabsStored(workbench)),
  });
  lifecycle.leftToRestore.add(() =>
    offerBackups(workbench).catch((error: unknown) =>
      workbench.reportError('Looking for interrupted saves failed', error),
    ),
  );
  lifecycle.closeGuards.add((reason) => mayClose(workbench, journals, reason));
  lifecycle.beforeClose.add(async (reason) => {
    if (reason === 'close') return await journals.discardAll();
    await Promise.all([journals.flush(), storeTabs(workbench), workbench.windowState.update({ [OPENING_KEY]: [] })]);
  });
}
