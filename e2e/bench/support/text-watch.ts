import type { Page } from '@playwright/test';

/**
 * Starts watching, and answers a function that waits until an element with this text is there. It does not poll, which
 * would take processor time from what is measured.
 */
export async function watchForText(page: Page, selector: string, text: string): Promise<() => Promise<unknown>> {
  await page.evaluate(
    ([selector, text]) => {
      globalThis.textIsThere = new Promise<void>((resolve, reject) => {
        setTimeout(() => reject(new Error(`${selector} never showed "${text}".`)), 60_000);
        const observer = new MutationObserver(() => {
          if (![...document.querySelectorAll(selector)].some((one) => one.textContent.includes(text))) return;
          observer.disconnect();
          resolve();
        });
        observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
      });
    },
    [selector, text],
  );
  return () => page.evaluate('textIsThere');
}
