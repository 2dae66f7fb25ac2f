import { app } from 'electron';
import { once } from 'node:events';
import { connect, createServer, type Server, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import * as v from 'valibot';
import { within } from '../../src-shared/base/time-limit';
import { openRequestSchema } from '../../src-shared/protocol/window';
import type { Launch, WaitReport } from './windows';

const FINISHED = 'finished';
/** An instance that was just ending takes the launch, and never calls back. */
const CALL_BACK_LIMIT_MS = 30_000;

const messageSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ request: openRequestSchema, newWindow: v.boolean(), waitAddress: v.nullable(v.string()) }),
);

function privateAddress(): string {
  const name = `potamus-${crypto.randomUUID().slice(0, 13)}`;
  return process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : join(tmpdir(), `${name}.sock`);
}

/** The running instance holds a connection until the files close. Its crash ends that too, but without a word. */
async function hearsFinished(server: Server): Promise<boolean> {
  // A signal makes Electron quit with status 0.
  app.on('before-quit', () => app.exit(1));
  const call = await within(CALL_BACK_LIMIT_MS, once(server, 'connection') as Promise<[Socket]>, null);
  return call !== null && (await text(call[0]).catch(() => '')) === FINISHED;
}

/** Gives the launch to the running instance and answers the exit status, or null if this is the first. */
export async function handOver({ request, newWindow, wait }: Launch): Promise<number | null> {
  const waitAddress = wait ? privateAddress() : null;
  const server = waitAddress ? createServer().listen(waitAddress) : null;
  try {
    if (app.requestSingleInstanceLock({ message: JSON.stringify({ request, newWindow, waitAddress }) })) return null;
    return !server || (await hearsFinished(server)) ? 0 : 1;
  } finally {
    server?.close();
  }
}

function callBack(address: string): WaitReport {
  // An error only means that the waiting process has gone.
  const waiter = connect(address).on('error', () => undefined);
  return (finished) => new Promise((resolve) => waiter.end(finished ? FINISHED : '', resolve));
}

export function receiveHandOvers(open: (launch: Launch, report: WaitReport | null) => void): void {
  app.on('second-instance', (_event, _argv, _workingDir, data) => {
    const parsed = v.safeParse(v.object({ message: messageSchema }), data);
    if (!parsed.success) return console.error('Ignored a launch that could not be read');
    const { request, newWindow, waitAddress } = parsed.output.message;
    open({ request, newWindow, wait: waitAddress !== null }, waitAddress === null ? null : callBack(waitAddress));
  });
}
