import { tasksOf } from '../../../src-shared/core/tasks';
import type { Workbench } from '../../shell/workbench';

export const runActions = () => import('./run-actions');

export function addRunningCommands(workbench: Workbench): void {
  const tasks = tasksOf(workbench);
  tasks.runner = async () => (await import('./task-runner')).taskRunnerOf(workbench);
  const menus = ['tools#run'];
  workbench.addViewCommands({
    id: 'Tasks.RunCurrentFile',
    title: '&Run Current File',
    icon: 'play',
    keys: ['F5'],
    // The program that was run last has the keyboard.
    when: undefined,
    menus,
    run: async (view) => (await runActions()).runCurrentFile(workbench, view),
  });
  workbench.addCommands(
    {
      id: 'Tasks.Build',
      title: '&Build',
      keys: ['Ctrl+Shift+B'],
      menus,
      run: async () => (await runActions()).build(workbench),
    },
    {
      id: 'Tasks.Run',
      title: 'Run Tas&k…',
      menus,
      run: async (label) => (await runActions()).runTask(workbench, label),
    },
    {
      id: 'Tasks.RepeatLast',
      title: 'Repeat Last Task',
      keys: ['Ctrl+Shift+F5'],
      menus,
      run: async () => (await runActions()).repeatLast(workbench),
    },
    {
      id: 'Tasks.Stop',
      title: 'Stop Task',
      icon: 'stop-circle',
      keys: ['Shift+F5'],
      menus: [...menus, 'toolbar/pane/terminal'],
      enabled: () => tasks.running.value.length > 0,
      run: async () => (await runActions()).stopTask(workbench),
    },
  );
}
