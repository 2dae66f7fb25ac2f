/** Channels run from 0 to 255; `alpha` from 0, invisible, to 1. */
export interface Colour {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

export const TRANSPARENT: Colour = { red: 0, green: 0, blue: 0, alpha: 0 };
export const BLACK: Colour = { ...TRANSPARENT, alpha: 1 };
export const WHITE: Colour = { red: 255, green: 255, blue: 255, alpha: 1 };

/** Windows' system colours by index. Fixed, because dark schemes swap text and background themselves. */
const SYSTEM_COLOURS = (
  'C8C8C8 000000 99B4D1 BFCDDB F0F0F0 FFFFFF 646464 000000 000000 000000 B4B4B4 F4F7FC ABABAB 0078D7 FFFFFF F0F0F0 ' +
  'A0A0A0 6D6D6D 000000 000000 FFFFFF 696969 E3E3E3 000000 FFFFE1 000000 0066CC B9D1EA D7E4F2 0078D7 F0F0F0'
).split(' ');

/** `#RRGGBB` or `$II`, each with an optional byte of transparency: the reverse of CSS. */
export function parseColour(text: string): Colour | undefined {
  const [, direct, system = '', transparency = '00'] =
    /^(?:#([\da-f]{6})|\$([\da-f]{2}))([\da-f]{2})?$/i.exec(text) ?? [];
  const hex = direct ?? SYSTEM_COLOURS[parseInt(system, 16)];
  if (hex === undefined) return undefined;
  const value = parseInt(hex, 16);
  return {
    red: value >> 16,
    green: (value >> 8) & 255,
    blue: value & 255,
    alpha: 1 - parseInt(transparency, 16) / 255,
  };
}

/** `beneath` is opaque, and so is the result. */
export function blend(top: Colour, beneath: Colour): Colour {
  const mix = (channel: keyof Colour): number =>
    Math.round(top[channel] * top.alpha + beneath[channel] * (1 - top.alpha));
  return { red: mix('red'), green: mix('green'), blue: mix('blue'), alpha: 1 };
}

/** The faintest colour that gives `wanted` when laid over `beneath`, so that a selection behind it still shows. */
export function faintestOver(wanted: Colour, beneath: Colour): Colour {
  const needed = (['red', 'green', 'blue'] as const).map((channel) => {
    const difference = wanted[channel] - beneath[channel];
    return difference === 0 ? 0 : difference / ((difference > 0 ? 255 : 0) - beneath[channel]);
  });
  const alpha = Math.max(...needed);
  if (alpha === 0) return TRANSPARENT;
  const lift = (channel: keyof Colour): number =>
    Math.round(beneath[channel] + (wanted[channel] - beneath[channel]) / alpha);
  return { red: lift('red'), green: lift('green'), blue: lift('blue'), alpha };
}

function luminance({ red, green, blue }: Colour): number {
  const linear = (value: number): number => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** As WCAG defines it: from 1 to 21. */
export function contrastRatio(a: Colour, b: Colour): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export const isDark = (colour: Colour): boolean => contrastRatio(colour, WHITE) > contrastRatio(colour, BLACK);

/** Moves the text towards black or white, no further than it takes to reach the ratio. */
export function withContrast(text: Colour, background: Colour, ratio: number): Colour {
  if (contrastRatio(text, background) >= ratio) return { ...text, alpha: 1 };
  const extreme = isDark(background) ? WHITE : BLACK;
  for (let percent = 1; percent < 100; percent++) {
    const moved = blend({ ...extreme, alpha: percent / 100 }, text);
    if (contrastRatio(moved, background) >= ratio) return moved;
  }
  return extreme;
}

/** Thins a highlight until `text` on it has the ratio, but never so far that it cannot be seen. */
export function fadedFor(highlight: Colour, beneath: Colour, text: Colour, ratio: number): Colour {
  let faded = highlight;
  while (faded.alpha > 0.15 && contrastRatio(text, blend(faded, beneath)) < ratio)
    faded = { ...faded, alpha: faded.alpha * 0.9 };
  return faded;
}

export function cssColour({ red, green, blue, alpha }: Colour): string {
  if (alpha < 1) return `rgba(${red}, ${green}, ${blue}, ${Number(alpha.toFixed(3))})`;
  return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`;
}
