import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import type { Editor } from './editor';

/** Fails on what axe finds serious in the window, or on anything that it finds `within` one part. The test goes on. */
export async function expectAccessible({ page }: Editor, what: string, within = 'html') {
  // Electron cannot open the extra page that axe otherwise uses.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(within).analyze();
  const findings = violations
    .filter(({ impact }) => within !== 'html' || impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 120)} ${node.any[0]?.message ?? ''}`));
  expect.soft(findings, what).toEqual([]);
}
