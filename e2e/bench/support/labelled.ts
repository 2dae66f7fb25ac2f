import type { Page } from '@playwright/test';
import { until } from './until';

/** What the navigation bar says of the caret's place. */
export const PLACE = `document.querySelector('.navigation-bar .label-places')?.title`;

/** Waits until the whole of a `realC` text has its labels: then the navigation bar names the function that ends it. */
export async function untilLabelled(page: Page): Promise<void> {
  await until(page, `!document.querySelector('.file-bar progress')`);
  for (const key of ['Control+End', 'ArrowUp']) await page.keyboard.press(key);
  await until(page, `${PLACE}?.includes('(')`);
}
