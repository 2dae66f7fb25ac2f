import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';

/** A thread or process may end between being listed and being read. */
function unlessGone<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch (error) {
    if (['ENOENT', 'ESRCH'].includes(error.code)) return fallback;
    throw error;
  }
}

const readProc = (file: string) => unlessGone(() => readFileSync(`/proc/${file}`, 'utf8'), '');
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const field = (text: string, name: string) => Number(new RegExp(`^${name}:\\s+(\\d+)`, 'm').exec(text)?.[1] ?? 0);

function processTree(pid: number): number[] {
  if (process.platform !== 'linux') throw new Error('Memory and CPU are read from /proc, which only Linux has.');
  const all = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  const parents = all.map((name) => [Number(name), field(readProc(`${name}/status`), 'PPid')]);
  const tree = [pid];
  for (const member of tree) tree.push(...parents.filter(([, parent]) => parent === member).map(([child]) => child));
  return tree;
}

function roleOf(pid: number): string {
  const line = readProc(`${pid}/cmdline`);
  return (
    /--utility-sub-type=(\w+)/.exec(line)?.[1] ?? /--type=([\w-]+)/.exec(line)?.[1] ?? readProc(`${pid}/comm`).trim()
  );
}

/** The proportional set size of a process and of each descendant, in MB. A role is Chromium's, or a program's name. */
export const memoryByProcess = (pid: number) =>
  processTree(pid).map((member) => ({
    role: member === pid ? 'main' : roleOf(member),
    size: field(readProc(`${member}/smaps_rollup`), 'Pss') / 1024,
  }));

export const totalOf = (processes: { size: number }[]) => sum(processes.map(({ size }) => size));

export const memoryOf = (pid: number) => totalOf(memoryByProcess(pid));

function threadCounters(pid: number): Map<string, number[]> {
  const threads = processTree(pid).flatMap((member) =>
    unlessGone(() => readdirSync(`/proc/${member}/task`), []).map((thread) => `${member}/task/${thread}`),
  );
  const counters = (thread: string) => [
    Number(readProc(`${thread}/schedstat`).split(' ')[0]) / 1e6,
    field(readProc(`${thread}/status`), 'voluntary_ctxt_switches'),
  ];
  return new Map(threads.map((thread) => [thread, counters(thread)]));
}

/** What all the threads of a process and its descendants do over the next seconds, per second. */
export async function activityOf(pid: number, seconds: number): Promise<{ cpuMs: number; wakeUps: number }> {
  const before = threadCounters(pid);
  await delay(seconds * 1000);
  const after = [...threadCounters(pid)];
  const rate = (index: number) =>
    sum(after.map(([thread, now]) => Math.max(0, now[index] - (before.get(thread)?.[index] ?? 0)))) / seconds;
  return { cpuMs: rate(0), wakeUps: rate(1) };
}
