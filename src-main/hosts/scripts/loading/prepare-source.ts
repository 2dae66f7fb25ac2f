import type * as Acorn from 'acorn';
import { DIRECTIVE } from './include-paths';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- Few scripts need it, and each has its own copy.
const acorn = () => require('acorn') as typeof Acorn;

/** The built-in that a directive becomes a call of. */
export const DIRECTIVE_CALL = '__directive';

/** JScript has no strict mode, and its scripts may break the rules under this line. */
const USE_STRICT = /((?:^|\{)(?:\s|\/\/[^\n]*\n|\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/)*["']use) (strict["'][ \t]*[;\r\n])/g;

/** Where template literals lie, since a line inside one is text, whatever it looks like. */
function templateSpans(source: string): [number, number][] {
  const { tokenizer, tokTypes } = acorn();
  const spans: [number, number][] = [];
  try {
    const masked = source.replace(DIRECTIVE, (directive) => ' '.repeat(directive.length));
    for (const { type, start, end } of tokenizer(masked, { ecmaVersion: 'latest' })) {
      if (type === tokTypes.template) spans.push([start, end]);
    }
  } catch {
    // The engine reports the syntax error, with its line.
  }
  return spans;
}

/** Plain JavaScript with every line where it was. */
export function prepareSource(source: string): string {
  let templates: [number, number][] | undefined;
  const isText = (offset: number): boolean => {
    templates ??= source.includes('`') ? templateSpans(source) : [];
    const continuesString = /^(?!\s*\/\/).*\\\r?\n$/.test(
      source.slice(source.lastIndexOf('\n', offset - 2) + 1, offset),
    );
    return continuesString || templates.some(([from, to]) => from <= offset && offset < to);
  };
  const replace = (whole: string, indent: string, kind: string, ...rest: unknown[]): string => {
    if (isText(Number(rest[3]))) return whole;
    const path = JSON.stringify(rest[0] ?? rest[1] ?? rest[2]);
    return `${indent};${DIRECTIVE_CALL}(${path}, ${kind.toLowerCase() === 'import'});`;
  };
  // Ctrl+Z ends the files of some DOS editors.
  return source
    .replace(DIRECTIVE, replace)
    .replace(USE_STRICT, '$1_$2')
    .replace(/\cZ\s*$/, '');
}

/** The variables, functions and classes that a source declares outside any block. */
export function topLevelNames(source: string): string[] {
  const { parse } = acorn();
  try {
    return parse(source, { ecmaVersion: 'latest' }).body.flatMap((statement) => {
      if (statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration') return statement.id.name;
      const targets = statement.type === 'VariableDeclaration' ? statement.declarations.map(({ id }) => id) : [];
      return targets.flatMap((target) => (target.type === 'Identifier' ? target.name : []));
    });
  } catch {
    return [];
  }
}
