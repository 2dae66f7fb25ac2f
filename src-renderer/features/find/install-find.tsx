import { computed } from '@preact/signals';
import type { ViewCommandSpec } from '../../../src-shared/core/editor-core';
import type { LiveView } from '../../../src-shared/core/live-view';
import { editorSettings } from '../../../src-shared/editing/settings/editor-settings';
import type { Workbench } from '../../shell/workbench';
import { FindBar } from './find-bar';
import { FindController } from './find-controller';
import { matchHighlight } from './match-highlight';
import { workerScanner } from './worker-scanner';

export function installFind(workbench: Workbench): void {
  const find = new FindController(workbench);
  const { session } = find;
  const inBar = (): boolean => Boolean(document.activeElement?.closest('.find-bar'));
  const workers = workerScanner(() => workbench.settings.get(editorSettings.searchTimeLimit));
  session.scanner = workers.scan;
  const expectsPattern = computed(() => session.bar.value !== 'closed' && session.query.value.regex);
  expectsPattern.subscribe((expects) => expects && workers.prepare());
  workbench.documents.viewFeatures.add((view) => matchHighlight(session, view.document));
  workbench.editorBars.add({ place: 'bottom', Content: ({ view }) => <FindBar find={find} view={view} /> });
  workbench.context.provide((name) => (name === 'findBarFocus' ? inBar() : undefined));

  /** Opens the bar to search as you type; from the bar it goes on to the next match. */
  const incremental = (backwards: boolean) => (view: LiveView) => {
    if (inBar()) find.run(backwards ? 'Edit.FindPrevious' : 'Edit.Repeat');
    else find.open(view, 'find', { backwards, seed: false });
  };
  const specs: ViewCommandSpec[] = [
    {
      id: 'Edit.Find',
      title: '&Find…',
      icon: 'search',
      keys: ['Ctrl+F'],
      menus: ['search#find', 'toolbar/standard#search'],
      run: (view) => find.open(view, 'find'),
    },
    {
      id: 'Edit.Replace',
      title: '&Replace…',
      icon: 'replace',
      keys: ['Ctrl+H'],
      macKeys: ['Meta+Alt+F'],
      menus: ['search#find', 'toolbar/standard#search'],
      run: (view) => find.open(view, 'replace'),
    },
    { id: 'Edit.FindIncrementalNext', title: 'Incremental Search', run: incremental(false) },
    { id: 'Edit.FindIncrementalPrevious', title: 'Incremental Search Backwards', run: incremental(true) },
    {
      id: 'View.QuickFind',
      title: 'Show Find Bar',
      checked: () => session.bar.value !== 'closed',
      run: (view) => (session.bar.peek() === 'closed' ? find.open(view, 'find') : find.close()),
    },
    {
      id: 'Edit.CloseFind',
      title: 'Close Find Bar',
      keys: ['Escape'],
      when: 'editorTextFocus',
      enabled: () => session.bar.value !== 'closed',
      run: () => find.close(),
    },
  ];
  workbench.addViewCommands(...specs.map((spec) => ({ when: undefined, category: 'Search', order: -1, ...spec })));
}
