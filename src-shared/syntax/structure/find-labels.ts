import type { LabelHighlight, LabelRule } from '../model';
import { hasOtherLetters, type BoostRegex } from '../regex/boost-regex';
import type { Dialect } from '../tokenizer/dialect';
import { spanIndexAt } from '../tokenizer/spans';
import type { ColouredText } from './coloured-text';
import type { Extent, Label } from './structure';

export interface FoundLabel {
  readonly label: Label;
  /** 1 when it covers the start of a scope, 2 the end. */
  readonly covers: number;
  /** Its rank if it starts a section, otherwise 0. */
  readonly section: number;
}

export interface FoundLabels {
  readonly found: FoundLabel[];
  readonly keywords: Map<string, Map<string, string[]>>;
}

const MAX_SHOWN = 400;
const GROUP_REFERENCE = /\\(\d)/g;

const tidy = (text: string): string =>
  text
    .slice(0, 8 * MAX_SHOWN)
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, MAX_SHOWN);

/** A match whose groups are read from the original text, even when a blanked copy was searched. */
class Match {
  constructor(
    private readonly regex: BoostRegex,
    private readonly match: RegExpExecArray,
    private readonly text: string,
    /** Where in `text` positions count from. */
    private readonly origin = 0,
  ) {}

  extent(group: number): Extent | undefined {
    const found = this.match.indices?.[this.regex.indexOfGroup(group)];
    return found && { from: found[0] - this.origin, to: found[1] - this.origin };
  }

  expand(replacement: string): string {
    return replacement.replace(GROUP_REFERENCE, (_, group) => {
      const extent = this.extent(Number(group));
      return extent ? this.text.slice(this.origin + extent.from, this.origin + extent.to) : '';
    });
  }
}

export function findLabels(coloured: ColouredText): FoundLabels {
  const result: FoundLabels = { found: [], keywords: new Map() };
  for (const dialect of coloured.dialects) {
    const keywords = new Map<string, string[]>();
    for (const rule of dialect.syntax.labels) new LabelSearch(coloured, dialect, rule, keywords).run(result.found);
    if (keywords.size > 0) result.keywords.set(dialect.syntax.id, keywords);
  }
  result.found.sort((a, b) => a.label.from - b.label.from);
  return result;
}

class LabelSearch {
  private readonly nameGroups: number[];

  constructor(
    private readonly coloured: ColouredText,
    private readonly dialect: Dialect,
    private readonly rule: LabelRule,
    private readonly keywords: Map<string, string[]>,
  ) {
    this.nameGroups = Array.from(rule.name.matchAll(GROUP_REFERENCE), (reference) => Number(reference[1]));
  }

  run(found: FoundLabel[]): void {
    const { coloured, dialect, rule } = this;
    const { spans } = coloured;
    const regex = dialect.regex(rule.match, { flags: 'gd' });
    if (!regex) return;
    const { stacks } = coloured.tokenizer;
    const inside = stacks.map(
      (stack) => stack.hasLabels && stack.containers.some((node) => dialect.lists(rule.openIn, node)),
    );
    // A label may also start with an opener, as ":name" does in a batch file.
    const atOpener = stacks.map(
      ({ kind, parent, node }) => kind === 'range' && node.style.text !== 1 && inside[parent?.id ?? -1],
    );
    const allowed = stacks.map(({ id }) => inside[id] || atOpener[id]);
    const mayStartAt = (position: number): boolean => {
      const { id } = coloured.stackAt(position);
      return inside[id] === true || (atOpener[id] === true && coloured.rangeAt(position)?.open.from === position);
    };
    const subject = rule.codeOnly ? coloured.code : coloured.text;
    const searched = coloured.withLead(rule.codeOnly ? 'code' : 'text');
    const origin = searched.length - subject.length;
    const unicode = coloured.unicode && hasOtherLetters(searched);
    /** Where a match could next be in an allowed container. */
    const nextAllowed = (from: number): number => {
      let index = spanIndexAt(spans, from);
      while (index < spans.length && !allowed[spans[index + 1] ?? 0]) index += 2;
      const start = spans[index - 2] ?? 0;
      if (index >= spans.length || start <= from) return index >= spans.length ? subject.length : from;
      // The match itself may begin with white space before the container.
      return Math.max(from, coloured.trimmed(from, start, subject).to);
    };
    // A part may start with the indentation that a pattern asks for.
    for (let at = origin > 0 ? 0 : nextAllowed(0); at < subject.length;) {
      const match = regex.exec(searched, origin + at, unicode);
      if (!match) return;
      const start = match.index - origin;
      const end = start + match[0].length;
      const extent = coloured.trimmed(start, end, subject);
      const accepted = extent.to > extent.from && mayStartAt(extent.from);
      const label = accepted
        ? this.describe(new Match(regex, match, coloured.withLead('text'), origin), extent)
        : undefined;
      if (label) found.push(label);
      at = accepted ? end : nextAllowed(Math.max(extent.from, start) + 1);
    }
  }

  private describe(match: Match, extent: Extent): FoundLabel | undefined {
    const { coloured, dialect, rule } = this;
    const values = { skip: 0, scope: rule.scope, image: rule.image, subImage: rule.subImage, marker: rule.marker };
    for (const condition of rule.conditions) {
      if (dialect.fold(match.expand(condition.if).trim()) !== dialect.fold(condition.equal.trim())) continue;
      if (condition.sets === 'skip') return undefined;
      values[condition.sets] = condition.value;
    }
    for (const highlight of rule.highlights) this.addKeywords(highlight, match.expand(highlight.in));
    const name = tidy(match.expand(rule.name));
    const written =
      this.nameGroups
        .flatMap((group) => match.extent(group) ?? [])
        .map(({ from, to }) => coloured.trimmed(Math.max(from, 0), to))
        .find(({ from, to }) => to > from) ?? extent;
    const label: Label = {
      from: extent.from,
      to: extent.to,
      name,
      descr: rule.descr === undefined ? name : tidy(this.forDescription(match).expand(rule.descr)),
      group: rule.group,
      nameFrom: written.from,
      nameTo: written.to,
      line: coloured.lineAt(written.from),
      image: values.image,
      subImage: values.subImage,
      marker: values.marker,
      navigation: rule.navigation,
      visible: rule.visible,
      context: rule.context,
      syntax: dialect.syntax.id,
      scope: -1,
    };
    const section = rule.section === undefined ? 0 : Math.max(1, match.expand(rule.section).length);
    return { label, covers: values.scope, section };
  }

  private forDescription(match: Match): Match {
    const regex = this.rule.descrMatch && this.dialect.regex(this.rule.descrMatch, { flags: 'gd' });
    if (!regex) return match;
    const whole = match.expand('\\0');
    const inner = regex.exec(whole, 0, this.coloured.unicode);
    return inner ? new Match(regex, inner, whole) : match;
  }

  private addKeywords({ all, first, style }: LabelHighlight, source: string): void {
    const pattern = all ?? first;
    if (!pattern) return this.addKeyword(source.trim(), style);
    const regex = this.dialect.regex(pattern, { flags: 'g' });
    for (let at = 0; regex && at < source.length;) {
      const match = regex.exec(source, at, this.coloured.unicode);
      if (match) this.addKeyword(match[0], style);
      if (!match || !all) return;
      at = match.index + Math.max(1, match[0].length);
    }
  }

  private addKeyword(text: string, style: string): void {
    const { dialect } = this;
    const word = dialect.fold(text);
    const styles = this.keywords.get(word);
    if (styles?.includes(style) || !word || !word.split('').every((char) => dialect.words.has(char.charCodeAt(0))))
      return;
    this.keywords.set(word, [...(styles ?? []), style]);
  }
}
