import type { Text } from '@codemirror/state';
import { oncePer } from '../base/once-per';
import { matchesBounded } from './bounded-pattern';
import { languagesByContent } from './detection/shared-endings';
import { interpreterNames, modelineNames } from './detection/stated-language';
import type { SyntaxSummary } from './model';

export const PLAIN_TEXT = 'text';
/** How much of a file's start is searched for signatures. */
const HEAD_LENGTH = 1024;
/** How much of it tells the languages that share an ending apart. A header's licence alone can be long. */
const CONTENT_LENGTH = 2 ** 15;
/** How much of its end is searched for a modeline. */
const TAIL_LENGTH = 1024;
/** How much of its first line extensions' patterns see. */
const FIRST_LINE_LENGTH = 200;
/** A backup, sample or template is in the language of the file that it stands for. */
const COPY_SUFFIX = /(?<=.)(?:~|\.(?:in|bak|old|orig|dist|example|sample|template|default|dpkg-\w+|rpmnew|rpmsave))$/i;

/** The parts of a text that `detectSyntax` reads. */
export const excerptOf = (text: Text): string =>
  text.sliceString(0, CONTENT_LENGTH) + text.sliceString(Math.max(CONTENT_LENGTH, text.length - TAIL_LENGTH));

/** `*` and `?` are the only wildcards, and case is ignored. It never backtracks more than one star. */
export function matchesMask(mask: string, fileName: string): boolean {
  // This settles nearly all of the masks that a name is tried against.
  const last = mask.slice(-1);
  if (last !== '*' && last !== '?' && last.toLowerCase() !== fileName.slice(-1).toLowerCase()) return false;
  const [pattern, name] = [mask.toLowerCase(), fileName.toLowerCase()];
  let star = -1;
  let resume = 0;
  let index = 0;
  for (let at = 0; at < name.length;) {
    if (pattern[index] === '*') [star, resume] = [index++, at];
    else if (pattern[index] === '?' || pattern[index] === name[at]) [index, at] = [index + 1, at + 1];
    else if (star < 0) return false;
    else [index, at] = [star + 1, ++resume];
  }
  return /^\**$/.test(pattern.slice(index));
}

/**
 * A whole name beats any mask, and a mask that fixes the extension beats `Makefile.*`. The endings of languages
 * without a schema are too many for that: `Dockerfile.app` is no Erlang.
 */
function specificity(mask: string, { priority }: SyntaxSummary): number {
  const fixed = mask.replace(/[*?]/g, '').length;
  if (fixed === mask.length) return fixed + 2000;
  if (mask.endsWith('*')) return fixed + (priority < 0 ? 0 : 500);
  return fixed + (priority < 0 && /^\*\.[^.]+$/.test(mask) ? 250 : 1000);
}

/** The syntax itself, then its ancestors. */
export function lineageOf(syntax: SyntaxSummary | undefined, all: readonly SyntaxSummary[]): SyntaxSummary[] {
  const chain: SyntaxSummary[] = [];
  const parentOf = ({ parent }: SyntaxSummary) => (parent ? all.find(({ id }) => id === parent) : undefined);
  for (let next = syntax; next && !chain.includes(next); next = parentOf(next)) chain.push(next);
  return chain;
}

/** What a language and its ancestors say of their files' encoding. */
export function encodingOfSyntax(id: string, all: readonly SyntaxSummary[]): SyntaxSummary['encoding'] {
  const chain = lineageOf(
    all.find((syntax) => syntax.id === id),
    all,
  );
  const stated = chain.reduceRight<SyntaxSummary['encoding']>((base, { encoding }) => ({ ...base, ...encoding }), {});
  // Code page 0 is the system's: no opinion.
  return stated.default === '0' ? { ...stated, default: undefined } : stated;
}

function compareScores(a: readonly number[], b: readonly number[]): number {
  const index = a.findIndex((value, at) => value !== b[at]);
  return index < 0 ? 0 : (b[index] ?? 0) - (a[index] ?? 0);
}

interface Claim {
  readonly syntax: SyntaxSummary;
  /** Absent when only a signature speaks for it. */
  readonly mask: string | undefined;
}

/** Each language's masks as one text, with a line break after each. */
const maskListsOf = oncePer((syntaxes: readonly SyntaxSummary[]) =>
  syntaxes.map(({ masks }) => `${masks.join('\n')}\n`.toLowerCase()),
);

/** A mask whose last part, after any dot, has a wildcard. */
const OPEN_ENDED = /[*?][^.\n]*\n/;

/** Leaves out most of those that cannot claim the file, more quickly than trying their thousand masks. */
function candidates(syntaxes: readonly SyntaxSummary[], fileName: string, text: string): SyntaxSummary[] {
  const ending = `${fileName.slice(fileName.lastIndexOf('.') + 1).toLowerCase()}\n`;
  const lists = maskListsOf(syntaxes);
  return syntaxes.filter(({ signatures }, index) => {
    const masks = lists[index] ?? '';
    return (text !== '' && signatures.length > 0) || masks.includes(ending) || OPEN_ENDED.test(masks);
  });
}

/** By mask; where masks tie or fail, by signature. */
function bestClaim(syntaxes: readonly SyntaxSummary[], fileName: string, text: string): Claim | undefined {
  const start = text.slice(0, HEAD_LENGTH).trimStart().toLowerCase();
  const firstLines = start.split('\n', 2).join('\n');
  const scored = candidates(syntaxes, fileName, text).flatMap((syntax) => {
    const [mask] = syntax.masks
      .filter((one) => matchesMask(one, fileName))
      .sort((a, b) => specificity(b, syntax) - specificity(a, syntax));
    // Without a mask's support, a signature further down is more likely a quotation.
    const searched = mask === undefined ? firstLines : start;
    const signature = Math.max(
      0,
      ...syntax.signatures.map((one) => (searched.includes(one.toLowerCase()) ? one.length : 0)),
    );
    if (syntax.abstract || (mask === undefined && signature === 0)) return [];
    const listedAt = mask === undefined ? 0 : syntax.masks.indexOf(mask);
    const byMask = mask === undefined ? -1 : specificity(mask, syntax);
    // Of rivals for an extension, the one named after it or else the one most built upon is the general language.
    const namesake = Number(mask?.toLowerCase() === `*.${syntax.id}`);
    return [{ syntax, mask, listedAt, score: [byMask, signature, syntax.priority, namesake] }];
  });
  const heirsOf = (syntax: SyntaxSummary): number =>
    syntaxes.filter((other) => other === syntax || (other.parent && lineageOf(other, syntaxes).includes(syntax)))
      .length;
  scored.sort(
    (a, b) => compareScores(a.score, b.score) || heirsOf(b.syntax) - heirsOf(a.syntax) || a.listedAt - b.listedAt,
  );
  return scored[0];
}

/** The first language that has one of these names. */
function named(syntaxes: readonly SyntaxSummary[], names: readonly string[]): SyntaxSummary | undefined {
  const find = (name: string): SyntaxSummary | undefined =>
    syntaxes.find(({ aliases }) => aliases?.includes(name)) ??
    syntaxes.find((one) => !one.abstract && (one.id === name || one.name.toLowerCase() === name));
  return names.map(find).find(Boolean);
}

function byInterpreter(syntaxes: readonly SyntaxSummary[], head: string): SyntaxSummary | undefined {
  const names = interpreterNames(head);
  const running = names.map((name) => syntaxes.find(({ interpreters }) => interpreters?.includes(name)));
  return running.find(Boolean) ?? named(syntaxes, names);
}

function byNameAndContent(syntaxes: readonly SyntaxSummary[], fileName: string, text: string): string | undefined {
  const { syntax, mask } = bestClaim(syntaxes, fileName, text) ?? {};
  const ending = /(?<=.)\.([^.]+)$/.exec(fileName)?.[1]?.toLowerCase() ?? '';
  const isByEnding = mask?.toLowerCase() === `*.${ending}`;
  // The user's own schemas keep what they claim.
  if (syntax && mask !== undefined && syntax.priority > 0) return syntax.id;
  if (mask !== undefined && !isByEnding && fileName.includes('.')) return syntax?.id;
  const original = COPY_SUFFIX.test(fileName) && byNameAndContent(syntaxes, fileName.replace(COPY_SUFFIX, ''), text);
  if (original) return original;
  // A script called `build` or `tool.1` is what its first line says; `tool.ts` is TypeScript even if Node runs it.
  const isSure = isByEnding && syntax?.priority === 0 && !/^(?:txt|conf|cfg|t|pl)$/.test(ending);
  const interpreted = isSure ? undefined : byInterpreter(syntaxes, text.slice(0, HEAD_LENGTH));
  const alike = languagesByContent(ending, text.slice(0, CONTENT_LENGTH));
  return interpreted?.id ?? alike.find((id) => syntaxes.some((one) => one.id === id)) ?? syntax?.id;
}

function byFirstLine(syntaxes: readonly SyntaxSummary[], text: string): string | undefined {
  const [line = ''] = text.slice(0, FIRST_LINE_LENGTH).split(/[\r\n]/, 1);
  return line ? syntaxes.findLast(({ firstLine }) => firstLine && matchesBounded(firstLine, line))?.id : undefined;
}

/** `text` is the file's text or its `excerptOf`. Undefined when nothing claims the file. */
export function detectSyntax(
  syntaxes: readonly SyntaxSummary[],
  fileName: string,
  text: string,
  associations: Readonly<Record<string, unknown>> = {},
): string | undefined {
  const [, chosen] = Object.entries(associations).find(([mask]) => matchesMask(mask, fileName)) ?? [];
  if (typeof chosen === 'string') return chosen;
  const found = byNameAndContent(syntaxes, fileName, text) ?? byFirstLine(syntaxes, text);
  const stated = named(syntaxes, modelineNames(text.slice(0, HEAD_LENGTH), text.slice(-TAIL_LENGTH)))?.id;
  // An editor that does not know TSX is told "typescript".
  const ancestors = lineageOf(
    syntaxes.find(({ id }) => id === found),
    syntaxes,
  );
  const isKindOfStated = ancestors.some(({ id }) => id === stated) && !/\.h$/i.test(fileName);
  return stated === undefined || isKindOfStated ? found : stated;
}
