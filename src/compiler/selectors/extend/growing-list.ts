import { type ComplexSelector, forEachSimple } from "../selector.ts";
import type { Rewriter } from "./rewriter.ts";
import type { Media } from "./substitute.ts";
import { type Member, selectorsOf, TRIM_LIMIT } from "./trim.ts";

interface Link {
  selector: ComplexSelector;
  next: Link | null;
}

/**
 * A rule's selector list, as one `@extend` after another adds to it.
 *
 * A short list is rewritten and trimmed whole. One too long to trim can only grow, each member on its own, so it
 * becomes a linked list with an index: an `@extend` then costs only as much as the members that mention its target.
 */
export class GrowingList {
  private head: Link | null = null;
  /** By target, the links that mention it or once did. */
  private index: Map<string, Set<Link>> | null = null;

  constructor(
    private short: readonly Member[],
    private readonly media: Media,
    private readonly targets: ReadonlySet<string>,
    /** Told of each target that the list comes to mention, perhaps more than once. */
    private readonly onMention: (target: string, list: GrowingList) => void,
  ) {
    this.settle(short);
  }

  get selectors(): readonly ComplexSelector[] {
    if (this.head === null) return selectorsOf(this.short);
    const selectors: ComplexSelector[] = [];
    for (let link: Link | null = this.head; link !== null; link = link.next) selectors.push(link.selector);
    return selectors;
  }

  rewrite(rewriter: Rewriter): void {
    if (this.index === null) {
      const rewritten = rewriter.members(this.short, this.media);
      if (rewritten !== null) this.settle(rewritten);
      return;
    }
    const links = new Set<Link>();
    for (const target of rewriter.table.keys()) this.index.get(target)?.forEach((link) => links.add(link));
    for (const link of links) {
      const rewritten = rewriter.complex(link.selector, this.media);
      if (rewritten !== null) this.replace(link, rewritten);
    }
  }

  private settle(members: readonly Member[]): void {
    if (members.length > TRIM_LIMIT) {
      this.index = new Map();
      this.head = { selector: members[0].selector, next: null };
      this.replace(this.head, selectorsOf(members));
      return;
    }
    this.short = members;
    for (const member of members) {
      if (!member.isIndexed) this.noteMentions(member.selector, null);
      member.isIndexed = true;
    }
  }

  private replace(link: Link, selectors: readonly ComplexSelector[]): void {
    let last = link;
    for (let i = 0; i < selectors.length; i++) {
      if (i === 0) last.selector = selectors[i];
      else last = last.next = { selector: selectors[i], next: last.next };
      this.noteMentions(selectors[i], last);
    }
  }

  private noteMentions(selector: ComplexSelector, link: Link | null): void {
    forEachSimple(selector, ({ key }) => {
      if (!this.targets.has(key)) return;
      this.onMention(key, this);
      if (link !== null) this.index?.set(key, (this.index.get(key) ?? new Set<Link>()).add(link));
    });
  }
}
