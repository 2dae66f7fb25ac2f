// npm run bench -- soak [--kills=N] [--seed=N] [--lanes=N]
// Kills the editor at random moments while typing and saving. Lanes share the kills, and run at the same time.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { SAFE_AFTER_MS, Soak, SoakCounts } from '../support/soak';
import { numberOption, printTable, printTarget } from './support/report';
import { scratchFolder } from './support/scratch';

const KILLS = numberOption('kills', 200);
const SEED = numberOption('seed', 1);
const LANES = numberOption('lanes', 1);
const REPORT_EVERY = 20;

const counts = new SoakCounts();
const started = Date.now();
const killsSoFar = () => Object.values(counts.kills).reduce((sum, times) => sum + times, 0);

function printProgress(): void {
  const { typed, lost, oldestLostMs, autoSaved } = counts;
  console.log(
    `${killsSoFar()} kills in ${Math.round((Date.now() - started) / 1000)} s, ${autoSaved} after an auto-save: ` +
      `${lost} of ${typed} characters lost, the oldest ${oldestLostMs} ms old.`,
  );
}

/** Editors on one display would take the keyboard and the clipboard from each other. */
async function withOwnDisplay(use: (display: string) => Promise<void>): Promise<void> {
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', '1600x1000x24'];
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  process.once('exit', () => server.kill());
  await once(server, 'spawn');
  try {
    const [number] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    await use(`:${String(number).trim()}`);
  } finally {
    server.kill();
  }
}

async function runLane(lane: number): Promise<void> {
  const [folder, seed] = [scratchFolder(), SEED + lane];
  const kills = Math.ceil((KILLS - lane) / LANES);
  const onKill = () => killsSoFar() % REPORT_EVERY === 0 && printProgress();
  try {
    await withOwnDisplay((DISPLAY) => new Soak(folder, seed, counts, { DISPLAY }).run(kills, onKill));
  } catch (error) {
    const kept = `test-results/soak-${seed}`;
    process.exitCode = 1;
    console.log(`FAILED with seed ${seed}; its files are in ${kept}. ${error.message}`);
    cpSync(folder, kept, { recursive: true, filter: (path) => !path.endsWith('chromium') });
  }
}

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => {
    printProgress();
    process.exit(1);
  });
}
await Promise.all(Array.from({ length: LANES }, (_, lane) => runLane(lane)));
printTable([['Killed', 'Times'], ...Object.entries(counts.kills)]);
printProgress();
printTarget('kills that failed or were not reached', KILLS - killsSoFar(), 0, 'kills');
printTarget('age of the oldest lost character', counts.oldestLostMs, SAFE_AFTER_MS, 'ms');
printTarget('servers, shells and others that lived on', counts.survivors, 0, 'processes');
