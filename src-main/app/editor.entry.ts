import { app, Menu } from 'electron';
import { join, resolve } from 'node:path';
import { createApplication } from '../application';
import type { CommandLine } from '../cli/command-line';
import { requestFor } from '../cli/open-request';
import { appPaths } from '../storage/paths';
import { serveAppPage } from './app-page';
import { handOver, receiveHandOvers } from './hand-over';
import { registerSchemes } from './schemes';
import { restrictWebContent } from './security';
import { startUtilityHost } from './utility-host';
import { Windows, type Launch, type WaitReport } from './windows';

const CHROMIUM_FEATURES = [
  // The page reads from shared memory which schema pattern a worker is stuck in.
  'SharedArrayBuffer',
  // An editor hardly uses the network, so it does without a process for it.
  'NetworkServiceInProcess2',
];

export async function runEditor(line: CommandLine): Promise<void> {
  const launch = {
    request: requestFor(line, process.cwd()),
    newWindow: line.options['new-window'] ?? false,
    wait: line.options.wait ?? false,
  };
  // Electron keeps its single-instance lock here, so each user folder has an instance of its own.
  app.setPath('userData', join(appPaths(line.options['user-dir']).stateDir, 'chromium'));
  const status = await handOver(launch);
  if (status !== null) return app.exit(status);

  app.commandLine.appendSwitch(
    'enable-features',
    [app.commandLine.getSwitchValue('enable-features'), ...CHROMIUM_FEATURES].filter(Boolean).join(),
  );
  registerSchemes();
  Menu.setApplicationMenu(null);
  const application = createApplication(line, startUtilityHost);
  const windows = new Windows(application);
  const ready = app.whenReady().then(() => {
    restrictWebContent();
    serveAppPage(application);
    windows.restore(launch.request);
  });
  const open = (later: Launch, report: WaitReport | null): void => {
    ready.then<unknown>(() => (report ? windows.openAwaited(later, report) : windows.open(later))).catch(console.error);
  };
  const openFromSystem = (event: Electron.Event, operand: string): void => {
    event.preventDefault();
    const request = requestFor({ form: 'open', operands: [operand], options: {} }, resolve('/'));
    open({ request, newWindow: false, wait: false }, null);
  };
  receiveHandOvers(open);
  app.on('open-file', openFromSystem);
  app.on('open-url', openFromSystem);

  await ready;
  application.stores.watch();
  const first = { ...launch, newWindow: false };
  await (launch.wait ? windows.openThenQuit(first) : windows.open(first)).catch(console.error);
}
