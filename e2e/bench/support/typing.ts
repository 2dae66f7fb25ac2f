import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { numberOption } from './report';

const WARM_UP_KEYS = 20;
const KEY_INTERVAL_MS = numberOption('interval', 50);
const SETTLE_MS = 2000;
const TYPED = 'total = total + typed_here;\n';

/** The interface thread's CPU time for each key, with everything it did before the next: layout, paint, colouring. */
export async function typeAndMeasure(page: Page, keys: number): Promise<number[]> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const workSoFar = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  await delay(SETTLE_MS);
  const totals = [await workSoFar()];
  for (let key = 0; key < WARM_UP_KEYS + keys; key++) {
    await page.keyboard.type(TYPED[key % TYPED.length]);
    await delay(KEY_INTERVAL_MS);
    totals.push(await workSoFar());
  }
  await page.getByText('typed_here').first().waitFor();
  return totals
    .slice(1)
    .map((total, key) => total - totals[key])
    .slice(WARM_UP_KEYS);
}
