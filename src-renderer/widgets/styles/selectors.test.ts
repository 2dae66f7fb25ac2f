import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';

const FOLDER = 'src-renderer';
/** As in `* + *` or `div ~ div`: neither side names a class. */
const ANY_SIBLING = /^(?!\s|\/\*)(.*[ >])?(\*|[a-z]+) [+~] (\*|[a-z]+)(,| \{)$/;

test('no selector makes Chromium restyle all the text whenever a line or a tooltip is removed', () => {
  const sheets = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.css'));
  const lines = sheets.flatMap((file) => readFileSync(path.join(FOLDER, file), 'utf8').split(/\r?\n/));
  expect(['.a > * + * {', 'div ~ div,'].every((line) => ANY_SIBLING.test(line))).toBe(true);
  expect(lines.filter((line) => ANY_SIBLING.test(line))).toEqual([]);
});
