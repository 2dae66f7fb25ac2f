import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import type { Subject } from './subjects';

const LAUNCH_LIMIT_MS = 60_000;
const ELECTRON = process.env.POTAMUS_ELECTRON as string;
const FLAGS = ['--disable-gpu', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];

/** Launches a subject with no debugger attached, and calls `use` once its coloured text is painted. */
export async function withLaunched<T>(
  subject: Subject,
  use: (launch: { pid: number; elapsedMs: number }) => Promise<T>,
): Promise<T> {
  const started = Date.now();
  const child = spawn(ELECTRON, ['-r', path.resolve('e2e/bench/support/probe.cjs'), ...subject.args, ...FLAGS], {
    env: { ...process.env, PROBE_SELECTOR: subject.coloured },
    stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
  });
  const exited = once(child, 'exit');
  const limit = setTimeout(() => child.kill('SIGKILL'), LAUNCH_LIMIT_MS);
  try {
    for await (const line of createInterface(child.stdout)) {
      const paintedAt = /^painted (\d+)$/.exec(line)?.[1];
      if (!paintedAt) continue;
      clearTimeout(limit);
      return await use({ pid: child.pid, elapsedMs: Number(paintedAt) - started });
    }
    throw new Error(`${subject.args.join(' ')} ended without showing "${subject.coloured}".`);
  } finally {
    clearTimeout(limit);
    if (child.connected) child.send('exit');
    await exited;
  }
}

/** Launches a subject under Playwright, and calls `use` once its page exists. Unsaved changes are dropped. */
export async function withDriven<T>(
  subject: Subject,
  use: (page: Page, app: ElectronApplication) => Promise<T>,
): Promise<T> {
  const app = await _electron.launch({ executablePath: ELECTRON, args: [...subject.args, ...FLAGS] });
  // Playwright forgets the process once the app has quit.
  const child = app.process();
  const exited = once(child, 'exit');
  try {
    const page = await app.firstWindow();
    page.setDefaultTimeout(LAUNCH_LIMIT_MS);
    return await use(page, app);
  } finally {
    child.kill('SIGKILL');
    await exited;
  }
}
