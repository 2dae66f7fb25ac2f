import { spawn } from 'node:child_process';
import { homedir, userInfo } from 'node:os';
import { basename, delimiter } from 'node:path';
import type { Readable } from 'node:stream';
import { messageOf } from '../../../src-shared/base/errors';
import { within } from '../../../src-shared/base/time-limit';

type Environment = Readonly<NodeJS.ProcessEnv>;

const SHELL_LIMIT_MS = 5000;
/** Set by the `potamus` command, and for whatever inherits an environment that is complete. */
const COMPLETE_MARK = 'POTAMUS_HAS_SHELL_ENVIRONMENT';
/** These describe the shell that was asked, not the user's set-up. */
const SHELLS_OWN = ['_', 'SHLVL', 'PWD', 'OLDPWD'];

/** Start-up files may print anything, and may leave a program behind that keeps the stream open. */
async function textBetween(fence: string, output: Readable): Promise<string> {
  let text = '';
  for await (const chunk of output.setEncoding('utf8')) {
    text += String(chunk);
    const [, inside, after] = text.split(`${fence}\n`);
    if (inside !== undefined && after !== undefined) return inside;
  }
  throw new Error('it ended without an answer');
}

async function askShell(inherited: Environment, limitMs: number): Promise<Environment> {
  const shell = inherited.SHELL || userInfo().shell || '/bin/sh';
  const fence = crypto.randomUUID();
  // The C shells take -l only by itself.
  const flags = /^t?csh$/.test(basename(shell)) ? ['-i'] : ['-i', '-l'];
  const child = spawn(shell, [...flags, '-c', `echo ${fence}; /usr/bin/env -0; echo ${fence}`], {
    // Never in a project, whose files a shell's hooks might run.
    cwd: inherited.HOME || homedir(),
    env: inherited,
    stdio: ['ignore', 'pipe', 'ignore'],
    // An interactive shell would take over our terminal.
    detached: true,
  });
  await new Promise((resolve, reject) => child.once('spawn', resolve).once('error', reject));
  const listing = await within(limitMs, textBetween(fence, child.stdout), null);
  if (listing === null) {
    if (child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
    throw new Error(`${shell} took more than ${limitMs} ms`);
  }
  const variables = [...listing.matchAll(/([^=\0]+)=([^\0]*)\0/g)].map(
    ([, name = '', value]) => [name, value] as const,
  );
  return Object.fromEntries(variables.filter(([name]) => !SHELLS_OWN.includes(name)));
}

/** `inherited` with what the user's shell adds to it. If the shell fails or hangs, that is nothing. */
export async function readLoginEnvironment(inherited: Environment, limitMs = SHELL_LIMIT_MS): Promise<Environment> {
  const marked = { ...inherited, [COMPLETE_MARK]: '1' };
  try {
    const found = await askShell(marked, limitMs);
    // Some systems' /etc/profile starts PATH afresh.
    const folders = new Set([found.PATH, inherited.PATH].flatMap((path) => path?.split(delimiter) ?? []));
    return { ...marked, ...found, PATH: [...folders].join(delimiter) };
  } catch (error) {
    console.error(`The login shell's environment could not be read: ${messageOf(error)}`);
    return marked;
  }
}

let reading: Promise<Environment> | null = null;

/**
 * The environment for the user's programs. Started from Finder or a desktop launcher, the editor lacks what shell
 * start-up files add, so the first call asks the login shell. It never fails.
 */
export function loginEnvironment(): Promise<Environment> {
  // Only Electron's processes have a type; the commands without a window were typed in a shell.
  const isComplete = process.platform === 'win32' || !('type' in process) || COMPLETE_MARK in process.env;
  if (isComplete) return Promise.resolve(process.env);
  reading ??= readLoginEnvironment(process.env);
  return reading;
}
