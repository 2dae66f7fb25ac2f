import { checkEmbeddedCode, findEmbeddedCode } from './embedded-code';
import {
  isValue,
  refuse,
  splitWords,
  withPlainValues,
  type CarriedValues,
  type Piece,
  type Template,
  type Value,
} from './template';

const isPlain = (text: string): boolean => /^[\p{L}\p{M}\p{N}_./:\\+-]+$/u.test(text);

interface Syntax {
  readonly quotes: string;
  readonly escape: string;
  /** The quote inside which the escape is an ordinary character. */
  readonly literalQuote: string;
  readonly separator: RegExp;
}

const CMD: Syntax = { quotes: '"', escape: '^', literalQuote: '"', separator: /[\s&|<>()]/ };
const POWERSHELL: Syntax = { quotes: `"'`, escape: '`', literalQuote: "'", separator: /[\s&|<>(){};,]/ };

/** Writes each value by `fill`, always inside quotes: a bare word that holds one gets double quotes around it. */
function fillInQuotes(
  script: Template,
  syntax: Syntax,
  fill: (value: Value, quote: string, isLast: boolean) => string,
): string {
  let [written, quote, isEscaped] = ['', '', false];
  let run: Piece[] = [];
  const endRun = (): void => {
    const added = !quote && run.some(isValue) ? '"' : '';
    const filled = run.map((piece, index) =>
      isValue(piece) ? fill(piece, quote || added, index === run.length - 1) : piece,
    );
    written += added + filled.join('') + added;
    run = [];
  };
  for (const [index, piece] of script.entries()) {
    if (isValue(piece)) {
      run.push(piece);
    } else if (isEscaped) {
      written += piece;
      isEscaped = false;
    } else if (piece === syntax.escape && quote !== syntax.literalQuote) {
      endRun();
      // Before a value it would escape our quote.
      isEscaped = !isValue(script[index + 1]);
      if (isEscaped) written += piece;
    } else if (quote ? piece === quote : syntax.quotes.includes(piece) || syntax.separator.test(piece)) {
      endRun();
      written += piece;
      if (syntax.quotes.includes(piece)) quote = quote ? '' : piece;
    } else {
      run.push(piece);
    }
  }
  endRun();
  return written;
}

/** The script for `cmd /s /c`. cmd expands a variable once, and takes all but a quote as text inside quotes. */
export function cmdScript(template: Template, carried: CarriedValues): string {
  const script = withPlainValues(template, isPlain);
  const words = splitWords(script).map(({ pieces }) => pieces);
  const code = findEmbeddedCode(words);
  if (code) checkEmbeddedCode(words, code);
  const expandsTwice = /\||\bcall\b/i.test(script.filter((piece) => !isValue(piece)).join(''));
  return fillInQuotes(script, CMD, (value, _quote, isLast) => {
    if (/["\r\n]/.test(value.text) || (expandsTwice && /%.*%/.test(value.text))) refuse(value, 'cmd');
    // To the program, a backslash before the closing quote would escape it.
    const text = isLast ? value.text.replace(/\\+$/, '$&$&') : value.text;
    // Windows has no empty variables.
    return text && `%${carried.carry(text)}%`;
  });
}

export function powerShellScript(template: Template, carried: CarriedValues): string {
  return fillInQuotes(withPlainValues(template, isPlain), POWERSHELL, ({ text }, quote) =>
    // Nothing expands in single quotes, and typographic ones end them too.
    quote === "'" ? text.replace(/['\u2018-\u201b]/g, '$&$&') : `\${env:${carried.carry(text)}}`,
  );
}
