import { signal } from '@preact/signals';
import { h } from 'preact';
import { placeOf } from '../../../src-shared/base/paths';
import { FileIcon } from '../file-icons/file-icon';
import type { Workbench } from '../workbench';
import type { Tab } from './tab';

const REOPENABLE_TABS = 50;

function installClosing(workbench: Workbench): void {
  const { tabs } = workbench;
  const enabled = (): boolean => tabs.active.value !== null;
  const othersInGroup = (): Tab[] => tabs.activeGroup.value.tabs.value.filter((tab) => tab !== tabs.active.value);
  const toTheRight = (): Tab[] => {
    const inGroup = tabs.activeGroup.value.tabs.value;
    return inGroup.slice(inGroup.findIndex((tab) => tab === tabs.active.value) + 1);
  };
  const closedTabs = signal<readonly { path: string; line: number; column: number }[]>([]);
  tabs.onDidClose(({ view }) => {
    const path = view?.document.path.peek();
    if (!view || !path) return;
    const { head } = view.state.selection.main;
    const line = view.state.doc.lineAt(head);
    const closed = { path, line: line.number, column: head - line.from + 1 };
    closedTabs.value = [...closedTabs.peek(), closed].slice(-REOPENABLE_TABS);
  });

  const menus = ['file#close', 'context/tab#close'];
  workbench.addCommands(
    {
      id: 'File.Close',
      title: '&Close',
      keys: ['Ctrl+W', 'Ctrl+F4'],
      menus,
      enabled,
      run: () => tabs.active.value && tabs.close(tabs.active.value),
    },
    {
      id: 'File.CloseAllButThis',
      title: 'Close Others',
      menus: ['context/tab#close'],
      enabled: () => othersInGroup().length > 0,
      run: () => tabs.closeAll(othersInGroup()),
    },
    {
      id: 'File.CloseToTheRight',
      title: 'Close to the Right',
      menus: ['context/tab#close'],
      enabled: () => toTheRight().length > 0,
      run: () => tabs.closeAll(toTheRight()),
    },
    {
      id: 'File.CloseAllDocuments',
      title: 'Close All',
      keys: ['Ctrl+K Ctrl+W'],
      menus,
      enabled,
      run: () => tabs.closeAll(),
    },
    {
      id: 'Window.KeepTab',
      title: 'Keep Tab Open',
      keys: ['Ctrl+K Enter'],
      menus: ['context/tab#close'],
      enabled: () => enabled() && tabs.activeGroup.value.preview.value === tabs.active.value,
      run: () => tabs.active.value && tabs.keep(tabs.active.value),
    },
    {
      id: 'File.ReopenClosed',
      title: 'Reopen Closed Tab',
      keys: ['Ctrl+Shift+T'],
      menus,
      enabled: () => closedTabs.value.length > 0,
      run() {
        const last = closedTabs.value.at(-1);
        closedTabs.value = closedTabs.value.slice(0, -1);
        return last && workbench.files.open(last.path, { at: last });
      },
    },
  );
}

function installSwitching(workbench: Workbench): void {
  const { tabs } = workbench;
  const enabled = (): boolean => tabs.all.value.length > 1;
  const step = (order: readonly Tab[], by: number): void => {
    const next = order.at((order.findIndex((tab) => tab === tabs.active.value) + by) % order.length);
    if (next) tabs.open(next);
  };

  // While the modifier is held, the order stays as it was, so that repeated presses walk further back.
  let frozenOrder: readonly Tab[] | null = null;
  let modifierHeld = false;
  const trackModifier = (event: KeyboardEvent): void => {
    modifierHeld = event.ctrlKey || event.metaKey || event.altKey;
    if (modifierHeld || !frozenOrder) return;
    tabs.restoreRecency(frozenOrder);
    frozenOrder = null;
  };
  addEventListener('keydown', trackModifier, true);
  addEventListener('keyup', trackModifier, true);
  const stepRecent = (by: number): void => {
    const order = frozenOrder?.filter((tab) => tabs.groupOf(tab)) ?? tabs.recent;
    frozenOrder = modifierHeld ? order : null;
    step(order, by);
  };
  const shift = (by: number): void => {
    const group = tabs.activeGroup.value;
    const tab = group.active.value;
    if (tab) tabs.move(tab, tabs.groups.value.indexOf(group), Math.max(group.tabs.value.indexOf(tab) + by, 0));
  };

  const menus = ['window#switch'];
  workbench.addCommands(
    { id: 'Window.Next', title: 'Last Used Tab', keys: ['Ctrl+Tab'], menus, enabled, run: () => stepRecent(1) },
    { id: 'Window.Previous', title: 'Least Used Tab', keys: ['Ctrl+Shift+Tab'], enabled, run: () => stepRecent(-1) },
    {
      id: 'Window.TabNext',
      title: '&Next Tab',
      keys: ['Ctrl+PageDown'],
      menus,
      enabled,
      run: () => step(tabs.all.value, 1),
    },
    {
      id: 'Window.TabPrevious',
      title: '&Previous Tab',
      keys: ['Ctrl+PageUp'],
      menus,
      enabled,
      run: () => step(tabs.all.value, -1),
    },
    { id: 'Window.MoveTabRight', title: 'Move Tab Right', keys: ['Ctrl+Shift+PageDown'], enabled, run: () => shift(1) },
    { id: 'Window.MoveTabLeft', title: 'Move Tab Left', keys: ['Ctrl+Shift+PageUp'], enabled, run: () => shift(-1) },
    {
      id: 'Window.List',
      title: '&Go to Tab…',
      menus,
      enabled: () => tabs.active.value !== null,
      async run() {
        const items = tabs.recent.map((tab) => {
          const path = tab.path?.();
          const description = path ? placeOf(workbench.folders.peek(), path) : undefined;
          const picture = tab.icon ? undefined : h(FileIcon, { workbench, kind: 'file', path: path ?? tab.title() });
          return { tab, label: tab.title(), description, icon: tab.icon, picture };
        });
        const chosen = await workbench.interaction.pick({ title: 'Go to Tab', items, matchDescription: true });
        if (chosen) tabs.open(chosen.tab);
      },
    },
  );
}

function installSplitting(workbench: Workbench): void {
  const { tabs, documents } = workbench;
  const isSplit = (): boolean => tabs.groups.value.length > 1;
  const groupIndex = (): number => tabs.groups.value.indexOf(tabs.activeGroup.value);
  const split = (direction: 'row' | 'column'): void => {
    const view = documents.activeView.value;
    if (!view) return;
    tabs.direction.value = direction;
    const twin = documents.addView(view.document, { group: tabs.groups.value.length });
    twin.dispatch({ selection: view.state.selection, scrollIntoView: true });
  };
  const focusGroup = (by: number): void => {
    const tab = tabs.groups.value.at((groupIndex() + by) % tabs.groups.value.length)?.active.value;
    if (tab) tabs.open(tab);
  };
  const joinGroups = (): void => {
    const front = tabs.active.value;
    for (const tab of tabs.groups.value.slice(1).flatMap((group) => group.tabs.value)) tabs.move(tab, 0);
    for (const { views } of documents.all.value) {
      const kept = views.value.find((view) => view === front?.view) ?? views.value[0];
      for (const view of views.value) if (view !== kept) documents.removeView(view);
    }
    if (front) tabs.open(front);
  };

  const menus = ['window#split', 'context/tab#split'];
  const enabled = (): boolean => documents.activeView.value !== null;
  workbench.addCommands(
    {
      id: 'Window.Split',
      title: '&Split Right',
      icon: 'split-horizontal',
      keys: ['Ctrl+\\'],
      menus: [...menus, 'toolbar/standard#view'],
      enabled,
      run: () => split('row'),
    },
    {
      id: 'Window.SplitDown',
      title: 'Split &Down',
      icon: 'split-vertical',
      menus,
      enabled,
      run: () => split('column'),
    },
    {
      id: 'Window.MoveToNextPane',
      title: '&Move Tab to Next Pane',
      menus,
      enabled: () => tabs.all.value.length > 1,
      run: () =>
        tabs.active.value && tabs.move(tabs.active.value, (groupIndex() + 1) % Math.max(tabs.groups.value.length, 2)),
    },
    {
      id: 'Window.SplitNextPane',
      title: 'Next Pane',
      keys: ['Ctrl+F6'],
      menus: ['window#split'],
      enabled: isSplit,
      run: () => focusGroup(1),
    },
    {
      id: 'Window.SplitPreviousPane',
      title: 'Previous Pane',
      keys: ['Ctrl+Shift+F6'],
      enabled: isSplit,
      run: () => focusGroup(-1),
    },
    {
      id: 'Window.TileVertically',
      title: 'Arrange Panes Side by Side',
      enabled: isSplit,
      run: () => (tabs.direction.value = 'row'),
    },
    {
      id: 'Window.TileHorizontally',
      title: 'Stack Panes',
      enabled: isSplit,
      run: () => (tabs.direction.value = 'column'),
    },
    { id: 'Window.SplitRemove', title: '&Remove Split', menus: ['window#split'], enabled: isSplit, run: joinGroups },
  );
}

export function installTabCommands(workbench: Workbench): void {
  installClosing(workbench);
  installSwitching(workbench);
  installSplitting(workbench);
}
