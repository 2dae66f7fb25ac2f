import { pause } from '../../src-shared/base/time-limit';

declare global {
  function queryLocalFonts(): Promise<{ family: string }[]>;
}

const SLICE_MS = 8;

function widthOf(text: string, family: string): number {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) return 0;
  context.font = `72px ${family}`;
  return context.measureText(text).width;
}

/** A missing font gives way to whichever follows it, so the text is as wide as in that one. */
export function isInstalled(name: string): boolean {
  const differsFrom = (fallback: string): boolean =>
    widthOf('mmmwwwlli10O', `"${CSS.escape(name)}", ${fallback}`) !== widthOf('mmmwwwlli10O', fallback);
  return name === 'monospace' || differsFrom('monospace') || differsFrom('serif');
}

/** A font without Latin letters gives way to the serif one, and so does not count. */
function isFixedWidth(name: string): boolean {
  const family = `"${CSS.escape(name)}", serif`;
  return widthOf('iii.', family) === widthOf('WWWm', family);
}

async function listFixedWidthFonts(): Promise<string[]> {
  const families = new Set((await queryLocalFonts()).map(({ family }) => family));
  const fixed = [];
  // Measuring loads each font, and a system may have thousands.
  let sliceEnd = performance.now() + SLICE_MS;
  for (const family of families) {
    if (isFixedWidth(family)) fixed.push(family);
    if (performance.now() > sliceEnd) sliceEnd = await pause(0).then(() => performance.now() + SLICE_MS);
  }
  return fixed.sort((one, other) => one.localeCompare(other));
}

let listed: Promise<string[]> | undefined;

export function fixedWidthFonts(): Promise<string[]> {
  listed ??= listFixedWidthFonts();
  return listed;
}
