import { pause } from '../../../base/time-limit';
import type { LiveView } from '../../../core/live-view';

/** Each transaction costs a pass over all the folds that there are, so small batches would take far longer in all. */
const BATCH_SIZE = 2000;
const SLICE_MS = 10;

const running = new WeakMap<LiveView, object>();

/**
 * Gathers what `groups` yields into batches for `act`, and lets the window draw meanwhile. An edit ends it, as the rest
 * are then out of place, and so does the next call for the same view.
 */
export async function inBatches<T>(view: LiveView, groups: Iterable<T[]>, act: (batch: T[]) => void): Promise<void> {
  const { doc } = view.state;
  const batch: T[] = [];
  let pausedAt = Date.now();
  running.set(view, batch);
  for (const group of groups) {
    if (batch.push(...group) >= BATCH_SIZE) act(batch.splice(0));
    if (Date.now() - pausedAt < SLICE_MS) continue;
    await pause(0);
    pausedAt = Date.now();
    if (view.state.doc !== doc || running.get(view) !== batch) return;
  }
  if (batch.length > 0) act(batch);
}
