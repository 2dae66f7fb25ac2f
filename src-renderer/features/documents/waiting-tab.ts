import { batch } from '@preact/signals';
import { showStoredTab, type Reopened } from '../../shell/tabs/arrange-tabs';
import { standsFor, type StoredTab } from '../../shell/tabs/stored-tabs';
import type { Tab } from '../../shell/tabs/tab';
import type { Workbench } from '../../shell/workbench';

/** Looks like a restored tab behind others, for the moment in which the first screen comes before its file. */
export class WaitingTab implements Tab {
  constructor(readonly stored: StoredTab) {
    standsFor.set(this, stored);
  }

  title(): string {
    return this.stored.title;
  }

  path(): string | null {
    return this.stored.path;
  }

  render(): null {
    return null;
  }
}

/** Gives each waiting tab's place to what `find` has for it. Those for which it has nothing go. */
export function replaceWaitingTabs(workbench: Workbench, find: (tab: StoredTab) => Reopened | undefined): void {
  const { tabs } = workbench;
  const recent = [...tabs.recent];
  batch(() => {
    for (const waiting of tabs.all.peek().filter((tab) => tab instanceof WaitingTab)) {
      const reopened = find(waiting.stored);
      const group = tabs.groups.peek().findIndex((one) => one.tabs.peek().includes(waiting));
      const tab = reopened && showStoredTab(workbench, waiting.stored, reopened, group);
      if (tab) tabs.replace(waiting, tab);
      else tabs.remove(waiting);
      recent[recent.indexOf(waiting)] = tab ?? waiting;
    }
    tabs.restoreRecency(recent);
  });
}
