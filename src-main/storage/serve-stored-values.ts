import { storedValuesEvents, storedValuesService, type Startup } from '../../src-shared/protocol/startup';
import type { Session } from '../session';

export function startupOf({ app, windowId }: Session): Startup {
  const { stores } = app;
  return {
    version: app.version,
    platform: process.platform,
    hasWindow: windowId !== null,
    safeMode: app.safeMode,
    paths: app.paths,
    settings: stores.settings.values,
    keybindings: stores.keybindings.bindings,
    windowState: stores.windowState(windowId).values,
    sharedState: stores.sharedState.values,
    problems: stores.problems,
  };
}

export function serveStoredValues(session: Session): void {
  const { app, front, owned, windowId } = session;
  const { stores } = app;
  const events = front.notifier(storedValuesEvents);
  const windowState = stores.windowState(windowId);
  const byName = { settings: stores.settings, shared: stores.sharedState, window: windowState };

  front.serve(storedValuesService, {
    startup: () => startupOf(session),
    update: (store, changes) => byName[store].update(changes, session),
    setKeybindings: (bindings) => stores.keybindings.replace(bindings),
    ensureFile: (file) => stores[file].ensureFile(),
  });

  for (const name of ['settings', 'shared'] as const) {
    const store = byName[name];
    // The author already has its own change, and perhaps later ones that an echo would undo.
    owned.add(store.onDidChange(({ author }) => author !== session && events.replaced(name, store.values)));
  }
  owned.add(stores.keybindings.onDidChange(() => events.keybindingsReplaced(stores.keybindings.bindings)));
  owned.add(stores.onDidChangeProblems(() => events.problemsChanged(stores.problems)));
}
