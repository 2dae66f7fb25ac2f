// Electron's entry point. It stays small, because it alone is compiled anew at every launch.
import { app } from 'electron';
import { createRequire } from 'node:module';
import { messageOf } from '../../src-shared/base/errors';
import type * as Cli from '../cli/cli';
import { windowCommandLine, withoutForeignSwitches, type CommandLine } from '../cli/command-line';
import { appPaths } from '../storage/paths';
import { loadBundle } from './code-cache';
import type * as Editor from './editor.entry';

function ownArguments(): string[] {
  const args = withoutForeignSwitches(process.argv.slice(1));
  // Outside a package, the first argument is the application's folder.
  return process.defaultApp ? args.slice(1) : args;
}

async function openWindow(line: CommandLine): Promise<void> {
  const editor = loadBundle('editor', appPaths(line.options['user-dir']).stateDir) as typeof Editor;
  await editor.runEditor(line);
}

const args = ownArguments();
const line = windowCommandLine(args);
if (line) {
  openWindow(line).catch((error: unknown) => {
    console.error(`potamus: ${messageOf(error)}`);
    app.exit(1);
  });
} else {
  const cli = createRequire(__filename)('./cli.js') as typeof Cli;
  void cli.main(args).then((status) => app.exit(status));
}
