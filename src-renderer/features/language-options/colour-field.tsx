import type { Colour } from '../../../src-shared/syntax/colours/colour';
import { PALETTE_NAMES, type Palette } from '../../../src-shared/syntax/colours/palette';
import { Choice, Field, type Choices } from './fields';

const NONE = '#FFFFFFFF';
const CUSTOM = 'custom';
const hexByte = (value: number): string => Math.round(value).toString(16).padStart(2, '0').toUpperCase();

export const opaqueHex = ({ red, green, blue }: Colour): string => `#${hexByte(red)}${hexByte(green)}${hexByte(blue)}`;

/** As schemas write it: the last byte is transparency. */
export const schemaColour = (hex: string, alpha: number): string =>
  hex.toUpperCase() + (alpha < 1 ? hexByte(255 * (1 - alpha)) : '');

interface ColourFieldProps {
  readonly title: string;
  readonly value: string | undefined;
  readonly palette: Palette;
  readonly disabled?: boolean;
  onChange(value: string): void;
}

/** A name from the colour scheme, which follows it from light to dark, or a fixed colour. */
export function ColourField(props: ColourFieldProps) {
  const { title, value = NONE, palette, disabled } = props;
  const names = [...new Set([...PALETTE_NAMES, ...Object.keys(palette.scheme.colours)])].sort();
  const choices: Choices = [[NONE, 'None'], [CUSTOM, 'Custom'], ...names.map((name) => [name, name] as const)];
  const hex = opaqueHex(palette.colour(value));
  return (
    <Field title={title}>
      {(id) => (
        <>
          <Choice
            id={id}
            choices={choices}
            disabled={disabled}
            value={value === NONE || names.includes(value) ? value : CUSTOM}
            onChange={(next) => props.onChange(next === CUSTOM ? hex : next)}
          />
          <input
            type="color"
            aria-label={`Custom ${title.toLowerCase()}`}
            value={hex}
            data-none={value === NONE}
            disabled={disabled}
            onInput={(event) => props.onChange(schemaColour(event.currentTarget.value, 1))}
          />
        </>
      )}
    </Field>
  );
}
