import type { ColourScheme } from '../model';
import { BLACK, blend, isDark, parseColour, TRANSPARENT, WHITE, type Colour } from './colour';

const TEXT_NAMES = [
  ...['Keyword', 'Keyword2', 'Keyword3', 'Keyword4', 'Keyword5', 'Comments', 'Documentation', 'Strings', 'Number'],
  ...['Operator', 'Preprocessor', 'Tag', 'Tag2', 'Format tag', 'TODOs', 'Window Text', 'Output Window Text'],
  'Tooltip Text',
];

const INVISIBLE_NAMES = [
  ...['Embedded Language 1 Back', 'Embedded Language 2 Back', 'Embedded Language 3 Back', 'Window Back'],
  ...['Read Only Back', 'Output Window Back', 'Tooltip Back', 'Margin', 'Selected Text', 'Selected Text Inactive'],
  'Current Line Frame',
];

/** For schemes that leave them out. Translucent or mid-toned, so they suit light and dark alike. */
const BUILT_IN = new Map(
  Object.entries({
    Error: '#E5484D',
    'Line Number': '#808891',
    'Inactive Code': '#808891',
    Alternating: '#808891F0',
    'Nesting Levels': '#808891F5',
    'Selected Back': '#2F8FDDB0',
    'Selected Back Inactive': '#808891C0',
    'Current Line': '#808891E8',
    Bookmark: '#2F8FDDD8',
    'Search Result': '#F2C230A8',
    'Incremental Search Result 1': '#FF963290',
    'Incremental Search Result 2': '#2F8FDDD0',
    'Highlight 1': '#F2C230B2',
    'Highlight 2': '#3FC56BB2',
    'Highlight 3': '#3BA7F5B2',
    'Highlight 4': '#F06AA8B2',
    'Highlight 5': '#A47CF3B2',
    'Matching Braces': '#2F8FDDB8',
    'Changed Indicator': '#C98A00',
    'Changed/Saved Indicator': '#2C9A4F',
    Outlining: '#808891',
    'Outlining (Highlighted)': '#2F8FDD',
    'Indentation Guides': '#808891C8',
    'Indentation Guides (Highlighted)': '#80889160',
  }),
);

/** The names that a schema can rely on in every colour scheme. */
export const PALETTE_NAMES: readonly string[] = [...TEXT_NAMES, ...INVISIBLE_NAMES, ...BUILT_IN.keys()];

export const isKnownColour = (text: string): boolean => parseColour(text) !== undefined || PALETTE_NAMES.includes(text);

/** A colour scheme, ready for use. */
export class Palette {
  readonly background: Colour;
  readonly text: Colour;
  readonly dark: boolean;
  private readonly known = new Map<string, Colour>();

  constructor(readonly scheme: ColourScheme) {
    this.background = blend(this.colour('Window Back'), WHITE);
    this.dark = isDark(this.background);
    this.text = blend(this.colour('Window Text'), this.dark ? WHITE : BLACK);
  }

  /** A colour as a style gives it. What is absent or unknown shows what is beneath. */
  colour(text: string | undefined): Colour {
    if (text === undefined) return TRANSPARENT;
    const known = this.known.get(text);
    if (known) return known;
    const { colours } = this.scheme;
    const named = Object.hasOwn(colours, text) ? colours[text] : BUILT_IN.get(text);
    const colour = parseColour(named ?? text) ?? TRANSPARENT;
    this.known.set(text, colour);
    return colour;
  }
}

/** The first of the named schemes that exists; failing that, black on white. */
export function choosePalette(schemes: readonly ColourScheme[], ...names: string[]): Palette {
  const [scheme] = names.flatMap((name) => schemes.find((one) => one.name === name) ?? []);
  return new Palette(scheme ?? { name: '', file: '', contrast: 1, colours: {} });
}
