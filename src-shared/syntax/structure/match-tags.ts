import type { ScopeRule } from '../model';
import { Branches } from './branches';
import type { ColouredText, StyleRange } from './coloured-text';
import { findTags, rolesOf, type Tag, type TagRole } from './find-tags';
import { EARLIER, MAX_HANDED_ON, type CarriedTag, type CarriedTags, type Handover, type Ticket } from './handover';
import { point, type Extent, type Scope } from './structure';

/** The markup or directive that a tag is in. */
type Wrapper = Pick<StyleRange, 'open' | 'close'>;

interface OpenScope {
  readonly tag: Tag;
  /** The scopes that this opener may yet turn out to be. */
  candidates: readonly TagRole[];
  readonly strict: boolean;
  readonly middles: Extent[];
  /** For a directive with parts, such as `#if`. */
  branches?: Branches<OpenScope>;
  /** For one that opened in an earlier part. */
  readonly wrapper?: Wrapper;
  /** A non-strict scope inside it that took a closer which would have served this one. */
  rival?: { readonly scope: Scope; readonly closer: Tag };
}

/** How many unclosed scopes a closer looks through for its own. */
const MAX_SKIPPED = 100;
const MAX_HEADER = 2000;

const extentOf = ({ from, to }: Extent): Extent => ({ from, to });

/** Pairs the tags of a text. With a `handover` the text goes on, and what is open at its end is no error. */
export function matchTags(coloured: ColouredText, handover?: Handover): { scopes: Scope[]; errors: Extent[] } {
  const matcher = new TagMatcher(coloured);
  findTags(coloured, (tag) => matcher.add(tag));
  if (handover) handover.carry.tags = matcher.handOver(handover);
  return matcher.finish();
}

class TagMatcher {
  /** Scopes in different lanes may cross, as `#ifdef` crosses braces. */
  private readonly lanes = new Map<string, OpenScope[]>();
  private readonly laneOfRole = new Map<TagRole, OpenScope[]>();
  private readonly scopes = new Set<Scope>();
  private readonly errors: Extent[] = [];

  constructor(private readonly coloured: ColouredText) {
    if (coloured.carry.tags) this.resume(coloured.carry.tags);
  }

  add(tag: Tag): void {
    const openers = tag.roles.filter(({ role }) => role === 'open');
    if (this.tryClose(tag, openers.length > 0) || this.tryMiddle(tag)) return;
    if (openers.length > 0) this.open(tag, openers);
    else if (tag.roles.every(({ role, strict }) => role === 'close' && strict)) this.errors.push(extentOf(tag));
  }

  finish(): { scopes: Scope[]; errors: Extent[] } {
    for (const lane of this.lanes.values()) for (const open of lane) this.abandon(open);
    return { scopes: [...this.scopes], errors: this.errors.sort((a, b) => a.from - b.from) };
  }

  /** Takes the innermost open scopes out of their lanes. */
  handOver(handover: Handover): CarriedTags {
    const lanes = [...this.lanes]
      .filter(([, lane]) => lane.length > 0)
      .map(([key, lane]) => [key, lane.splice(-MAX_HANDED_ON)] as const)
      .sort(([a], [b]) => (a < b ? -1 : 1));
    const withBranches = lanes
      .flatMap(([, lane]) => lane)
      .flatMap((open) => [open, ...(open.branches?.before ?? []), ...(open.branches?.after ?? [])]);
    const all = [...new Set(withBranches)].sort((a, b) => a.tag.from - b.tag.from);
    const tickets = new Map<OpenScope, Ticket>();
    for (const open of all) {
      const [role] = open.candidates;
      if (role)
        tickets.set(open, handover.keep(this.scopeOf(open, this.coloured.end, role, this.wrapperOf(open, role))));
    }
    const ticketsOf = (scopes: readonly OpenScope[]): Ticket[] => scopes.flatMap((open) => tickets.get(open) ?? []);
    const tags = [...tickets].map(([open, ticket]): CarriedTag => {
      const { tag, candidates, strict, branches } = open;
      const [before, after] = [branches?.before, branches?.after].map((scopes) => scopes && ticketsOf(scopes));
      return {
        ticket,
        word: tag.word,
        rules: candidates.map(({ dialect: { syntax }, rule }) => [syntax.id, syntax.scopes.indexOf(rule)]),
        strict,
        isWrapped: candidates.some((role) => this.wrapperOf(open, role)),
        branches: branches && { before, after },
      };
    });
    return { tags, lanes: lanes.map(([key, lane]) => [key, ticketsOf(lane)]) };
  }

  private resume({ tags, lanes }: CarriedTags): void {
    const openers = [...this.coloured.tokenizer.dialects.values()]
      .flatMap(rolesOf)
      .filter(({ role }) => role === 'open');
    const byTicket = new Map<Ticket, OpenScope>();
    const scopesOf = (tickets: readonly Ticket[]): OpenScope[] => tickets.flatMap((one) => byTicket.get(one) ?? []);
    for (const { ticket, word, rules, strict, isWrapped } of tags) {
      const candidates = rules.flatMap(([id, index]) =>
        openers.filter(({ dialect: { syntax }, rule }) => syntax.id === id && syntax.scopes[index] === rule),
      );
      const wrapper = isWrapped ? { open: point(ticket), close: point(EARLIER) } : undefined;
      const tag = { ...point(ticket), roles: candidates, word };
      byTicket.set(ticket, { tag, candidates, strict, middles: [], wrapper });
    }
    for (const [key, tickets] of lanes) this.lanes.set(key, scopesOf(tickets));
    for (const { ticket, branches } of tags) {
      const open = byTicket.get(ticket);
      const role = open?.candidates[0];
      if (!branches || !role) continue;
      const [before, after] = [branches.before, branches.after].map((tickets) => tickets && scopesOf(tickets));
      open.branches = new Branches(this.lane(role, false), before, after);
    }
  }

  private laneOf(role: TagRole): OpenScope[] {
    let lane = this.laneOfRole.get(role);
    if (!lane) {
      const { decoration, openIn } = role.rule;
      lane = this.lane(role, decoration, openIn.includes('normal') ? '' : openIn[0]);
      this.laneOfRole.set(role, lane);
    }
    return lane;
  }

  private lane({ dialect }: TagRole, decoration: boolean, container = ''): OpenScope[] {
    const key = [dialect.syntax.id, decoration, container].join(':');
    const lane = this.lanes.get(key) ?? [];
    this.lanes.set(key, lane);
    return lane;
  }

  private open(tag: Tag, openers: readonly TagRole[]): void {
    // A scope without closers is a decoy: it only keeps shorter tags from matching.
    const candidates = openers.filter(({ rule }) => rule.kind === 'dynamic' || rule.closers.length > 0);
    const [first] = candidates;
    if (!first) return;
    if (!first.rule.openIn.includes('normal')) {
      const close = this.coloured.rangeAt(tag.from)?.close;
      if (close && close.to > close.from && this.coloured.text.endsWith('/>', close.to)) return;
    }
    const strict = candidates.every((candidate) => candidate.strict);
    const branches =
      first.rule.middles.length > 0 && (first.rule.decoration || !first.rule.openIn.includes('normal'))
        ? Branches.startingIn(this.lane(first, false))
        : undefined;
    this.laneOf(first).push({ tag, candidates, strict, middles: [], branches });
  }

  private accepts(open: OpenScope, tag: Tag, rule: ScopeRule): boolean {
    return open.tag.word === tag.word && open.candidates.some((candidate) => candidate.rule === rule);
  }

  /** The innermost open scope for which the tag can play this part. */
  private partner(tag: Tag, part: TagRole['role'], gently: boolean): { role: TagRole; open: OpenScope } | undefined {
    let best: { role: TagRole; open: OpenScope } | undefined;
    for (const role of tag.roles) {
      if (role.role !== part) continue;
      const lane = this.laneOf(role);
      for (let index = lane.length - 1; index >= Math.max(0, lane.length - MAX_SKIPPED); index--) {
        const open = lane[index];
        if (!open || (best && open.tag.from <= best.open.tag.from)) break;
        if (this.accepts(open, tag, role.rule)) best = { role, open };
        else if (open.strict && (gently || !role.strict)) break;
      }
    }
    return best;
  }

  private tryMiddle(tag: Tag): boolean {
    const open = this.partner(tag, 'middle', true)?.open;
    if (!open) return false;
    open.middles.push(extentOf(tag));
    open.branches?.next();
    open.candidates = open.candidates.filter(({ rule }) => tag.roles.some((role) => role.rule === rule));
    return true;
  }

  private tryClose(tag: Tag, gently: boolean): boolean {
    const found = this.partner(tag, 'close', gently);
    if (!found) return false;
    const { role, open } = found;
    const lane = this.laneOf(role);
    for (const skipped of lane.splice(lane.lastIndexOf(open)).slice(1)) this.abandon(skipped);
    open.branches?.end();
    const scope = this.addScope(open, tag, role);
    const outer = lane.at(-1);
    if (!open.strict && outer?.strict && this.closerRole(outer, tag)) outer.rival = { scope, closer: tag };
    return true;
  }

  private closerRole(open: OpenScope, tag: Tag): TagRole | undefined {
    return tag.roles.find(({ role, rule }) => role === 'close' && this.accepts(open, tag, rule));
  }

  private abandon(open: OpenScope): void {
    const { rival } = open;
    const role = rival && this.closerRole(open, rival.closer);
    if (rival && role) {
      this.scopes.delete(rival.scope);
      this.addScope(open, rival.closer, role);
    } else if (open.strict) this.errors.push(extentOf(open.tag));
  }

  private wrapperOf({ tag, wrapper }: OpenScope, { rule }: TagRole): Wrapper | undefined {
    if (rule.openIn.includes('normal')) return undefined;
    const range = tag.from < 0 ? wrapper : this.coloured.rangeAt(tag.from);
    return range?.close === this.coloured.end ? undefined : range;
  }

  private addScope(open: OpenScope, closer: Tag, role: TagRole): Scope {
    // A tag inside markup or a directive stands for all of it.
    const opening = this.wrapperOf(open, role);
    const closing = opening && this.coloured.rangeAt(closer.from);
    const wrappers = closing && opening.close.to <= closing.open.from ? [opening, closing] : [];
    const scope = this.scopeOf(open, closer, role, ...wrappers);
    this.scopes.add(scope);
    return scope;
  }

  private scopeOf(
    { tag, middles }: OpenScope,
    closer: Extent,
    role: TagRole,
    opening?: Wrapper,
    closing?: Wrapper,
  ): Scope {
    const { rule } = role;
    const opensHere = tag.from >= 0;
    const headerEnd = rule.header && opensHere ? this.statementEnd(tag.to, closer.from, role) : tag.to;
    return {
      from: opening ? Math.max(opening.open.from, 0) : tag.from,
      to: closing?.close.to ?? closer.to,
      kind: 'tags',
      open: extentOf(tag),
      middles: middles.filter((middle) => middle.to <= closer.from),
      close: extentOf(closer),
      body: { from: opening?.close.to ?? headerEnd, to: closing?.open.from ?? closer.from },
      name: rule.hasName && opensHere ? this.wordAfter(tag.to, role) : '',
      collapsed: rule.collapsed,
      separator: rule.separator,
      decoration: rule.decoration,
      header: rule.header,
      label: -1,
    };
  }

  private statementEnd(from: number, limit: number, { dialect }: TagRole): number {
    const { lineEnd } = dialect.syntax;
    const found = lineEnd ? this.coloured.code.slice(from, Math.min(limit, from + MAX_HEADER)).indexOf(lineEnd) : -1;
    return lineEnd && found >= 0 ? from + found + lineEnd.length : from;
  }

  private wordAfter(position: number, { dialect }: TagRole): string {
    const { text } = this.coloured;
    const { from } = this.coloured.trimmed(position, this.coloured.lineEndAt(position));
    let to = from;
    while (to < text.length && dialect.words.has(text.charCodeAt(to))) to++;
    return text.slice(from, to);
  }
}
