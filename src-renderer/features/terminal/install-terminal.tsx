import { parentOf } from '../../../src-shared/base/paths';
import { terminalsOf } from '../../../src-shared/core/terminals';
import { foldersService } from '../../../src-shared/protocol/folders';
import type { Workbench } from '../../shell/workbench';
import { lazy } from '../../widgets/lazy';
import { forScreenReaders, scrollback, shellArguments, shellProgram, TERMINAL_PANE } from './terminal-settings';
import type { TerminalView } from './terminal-view';

const IN_TERMINAL = `focusedPane == ${TERMINAL_PANE}`;
const HEADER = `toolbar/pane/${TERMINAL_PANE}`;

const TerminalPane = lazy(async () => (await import('./terminal-pane')).TerminalPane);
const actions = () => import('./terminal-actions');

function TerminalChooser({ workbench }: { workbench: Workbench }) {
  const { all, active } = terminalsOf(workbench);
  if (!active.value) return null;
  return (
    <select
      aria-label="Terminals"
      value={all.value.indexOf(active.value)}
      onChange={({ currentTarget }) => all.peek()[currentTarget.selectedIndex]?.show(true)}
    >
      {all.value.map((terminal, index) => (
        <option key={terminal} value={index}>
          {index + 1}: {terminal.name.value}
        </option>
      ))}
    </select>
  );
}

function installOpening(workbench: Workbench): void {
  const { panes, context } = workbench;
  const terminals = terminalsOf(workbench);
  workbench.addCommands(
    {
      id: 'View.Terminal',
      title: 'Ter&minal',
      keys: ['Ctrl+`'],
      macKeys: ['Ctrl+`'],
      icon: 'terminal',
      menus: ['view#panes', 'start/discover'],
      checked: () => panes.isShown(TERMINAL_PANE),
      async run() {
        const active = terminals.active.peek();
        if (!active) await terminals.open();
        else if (panes.isShown(TERMINAL_PANE) && context.get('focusedPane') === TERMINAL_PANE) panes.hide('bottom');
        else active.show(true);
      },
    },
    {
      id: 'Terminal.New',
      title: '&New Terminal',
      icon: 'add',
      keys: ['Ctrl+Shift+`'],
      macKeys: ['Ctrl+Shift+`'],
      menus: ['tools#terminal', HEADER],
      run: async () => void (await terminals.open()),
    },
    {
      id: 'Terminal.OpenHere',
      title: 'Open in Terminal',
      menus: ['context/explorer#path'],
      enabled: () => workbench.folders.value.length > 0 || Boolean(workbench.documents.active.value?.path.value),
      async run(given) {
        const path = typeof given === 'string' ? given : workbench.documents.active.peek()?.path.peek();
        const found = path ? await workbench.peer.client(foldersService).locate('', path) : null;
        await terminals.open({ folder: found?.kind === 'file' ? parentOf(found.path) : found?.path });
      },
    },
    {
      id: 'Terminal.Run',
      title: 'Run in Terminal',
      unlisted: true,
      run: async (given) => (await actions()).runInTerminal(workbench, given),
    },
  );
}

function installUsing(workbench: Workbench): void {
  const { all, active } = terminalsOf(workbench);
  const onActive = (act: (terminal: TerminalView) => unknown) => ({
    when: IN_TERMINAL,
    enabled: () => active.value !== null,
    async run(): Promise<void> {
      const terminal = (await actions()).activeTerminal(workbench);
      if (terminal) await act(terminal);
    },
  });
  const step = (by: number) =>
    onActive((terminal) =>
      all
        .peek()
        .at((all.peek().indexOf(terminal) + by) % all.peek().length)
        ?.show(true),
    );
  workbench.addCommands(
    {
      id: 'Terminal.Copy',
      title: '&Copy',
      keys: ['Ctrl+Shift+C', 'Ctrl+Insert'],
      macKeys: ['Meta+C'],
      menus: ['context/terminal#clipboard'],
      ...onActive(({ xterm }) => xterm.hasSelection() && workbench.native.writeClipboard(xterm.getSelection())),
    },
    {
      id: 'Terminal.Paste',
      title: '&Paste',
      keys: ['Ctrl+Shift+V', 'Shift+Insert'],
      macKeys: ['Meta+V'],
      menus: ['context/terminal#clipboard'],
      ...onActive(async (terminal) => terminal.paste(await workbench.native.readClipboard())),
    },
    {
      id: 'Terminal.SelectAll',
      title: 'Select &All',
      menus: ['context/terminal#clipboard'],
      ...onActive(({ xterm }) => xterm.selectAll()),
    },
    {
      id: 'Terminal.Find',
      title: '&Find in Terminal',
      icon: 'search',
      keys: ['Ctrl+F'],
      menus: ['context/terminal#view', HEADER],
      ...onActive((terminal) => {
        terminal.show(false);
        terminal.isFinding.value = true;
        terminal.xterm.element?.closest('.terminal-page')?.querySelector<HTMLElement>('[role=search] input')?.focus();
      }),
    },
    {
      id: 'Terminal.Clear',
      title: 'C&lear Terminal',
      menus: ['context/terminal#view'],
      ...onActive(({ xterm }) => xterm.clear()),
    },
    { id: 'Terminal.Next', title: 'Next Terminal', keys: ['Ctrl+PageDown'], ...step(1) },
    { id: 'Terminal.Previous', title: 'Previous Terminal', keys: ['Ctrl+PageUp'], ...step(-1) },
    {
      id: 'Terminal.Close',
      title: 'Close &Terminal',
      icon: 'trash',
      menus: ['context/terminal#close', HEADER],
      ...onActive(async (terminal) => (await (await actions()).mayClose(workbench, [terminal])) && terminal.close()),
    },
  );
}

export function installTerminal(workbench: Workbench): void {
  const { lifecycle } = workbench;
  const terminals = terminalsOf(workbench);
  terminals.open = async (request = {}) => (await actions()).openTerminal(workbench, request);
  workbench.settings.define(shellProgram, shellArguments, scrollback, forScreenReaders);
  workbench.panes.add({
    id: TERMINAL_PANE,
    location: 'bottom',
    order: 30,
    icon: 'terminal',
    keepAlive: true,
    title: () => 'Terminal',
    render: () => <TerminalPane workbench={workbench} />,
    renderActions: () => <TerminalChooser workbench={workbench} />,
  });
  installOpening(workbench);
  installUsing(workbench);
  lifecycle.closeGuards.add(async (_reason, byUser) => {
    const open = terminals.all.peek();
    return !byUser || open.length === 0 || (await (await actions()).mayClose(workbench, open));
  });
  lifecycle.beforeClose.add(async () => void (await Promise.all(terminals.all.peek().map((one) => one.close()))));
}
