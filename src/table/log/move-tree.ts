import type { Move } from '../protocol/records.ts';
import { peopleIn, type TableState } from '../protocol/state.ts';

export interface MoveNode {
  readonly hash: string;
  readonly state: TableState;
  /** Null for a checkpoint, which stands in for all the moves up to it. */
  readonly move: Move | null;
  readonly parent: MoveNode | null;
  readonly children: MoveNode[];
  readonly depth: number;
  readonly tree: Tree;
}

/** All that has grown from one first move. */
interface Tree {
  readonly writers: Set<string>;
  readonly people: Set<string>;
}

interface Branch {
  readonly first: MoveNode;
  readonly writers: Set<string>;
  /** The moves from `first` to `tip`. A `stay` costs nothing to write, so it does not count. */
  readonly length: number;
  readonly tip: MoveNode;
}

/** The fork rule: more of the people who count, then the longer, then the lower hash. */
function best(branches: readonly Branch[], counts: (person: string) => boolean): Branch | undefined {
  const weight = ({ writers }: Branch): number => [...writers].filter(counts).length;
  return [...branches].sort(
    (a, b) => weight(b) - weight(a) || b.length - a.length || (a.first.hash < b.first.hash ? -1 : 1),
  )[0];
}

const seatedAt = (link: MoveNode) => (person: string) => link.state.seats.includes(person);

/** Every valid move that this device knows, and the one line of them that is the game. */
export class MoveTree {
  private readonly links = new Map<string, MoveNode>();
  private readonly roots: MoveNode[] = [];
  /** Undefined when it has to be worked out again. */
  private tip: MoveNode | null | undefined = null;

  constructor(private readonly me: string) {}

  get head(): MoveNode | null {
    if (this.tip === undefined) this.tip = this.bestBelow(null, this.roots)?.tip ?? null;
    return this.tip;
  }

  get(hash: string | null): MoveNode | undefined {
    return hash === null ? undefined : this.links.get(hash);
  }

  add(hash: string, state: TableState, move: Move | null, parent: MoveNode | null): MoveNode {
    const tree = parent?.tree ?? { writers: new Set(move ? [] : [this.me]), people: new Set(state.members) };
    const link: MoveNode = { hash, state, move, parent, children: [], depth: (parent?.depth ?? 0) + 1, tree };
    if (move) tree.writers.add(move.by);
    for (const person of peopleIn(state.seats)) tree.people.add(person);
    this.links.set(hash, link);
    (parent?.children ?? this.roots).push(link);
    // Adding to the winning line can only strengthen it.
    this.tip = parent === this.tip && this.roots.length === 1 ? link : undefined;
    return link;
  }

  /** Drops a score that the audit has shown to be false, and all that was built on it. */
  refute(link: MoveNode): void {
    link.parent?.children.splice(link.parent.children.indexOf(link), 1);
    for (const { hash } of descend([link])) this.links.delete(hash);
    this.tip = undefined;
  }

  /**
   * Whether a person's word counts between rival first moves. Anyone with the link can invent people and a
   * match for them, so a player counts only those they have played with. A watcher has to count everyone.
   */
  trusts(person: string): boolean {
    const mine = this.roots.filter(({ tree }) => tree.writers.has(this.me));
    return mine.length === 0 || mine.some(({ tree }) => tree.people.has(person));
  }

  /** The best of a link's siblings that `may` stand against it, and who has written there. */
  rivalOf(link: MoveNode, may: (first: MoveNode) => boolean): Pick<Branch, 'tip' | 'writers'> | undefined {
    const siblings = link.parent?.children ?? this.roots;
    return this.bestBelow(
      link.parent,
      siblings.filter((sibling) => sibling !== link && may(sibling)),
    );
  }

  private bestBelow(parent: MoveNode | null, firsts: readonly MoveNode[]): Branch | undefined {
    const branches = new Map<MoveNode, Branch>();
    const branchesOf = (links: readonly MoveNode[]): Branch[] =>
      links.flatMap((link) => branches.get(link) ?? []);
    // A room's chain is thousands of moves deep: too deep for recursion.
    for (const link of descend(firsts).reverse()) {
      const below = branchesOf(link.children);
      const chosen = below.length > 1 ? best(below, seatedAt(link)) : below[0];
      const writers = chosen?.writers ?? new Set<string>();
      for (const other of below) if (other !== chosen) other.writers.forEach((person) => writers.add(person));
      if (link.move) writers.add(link.move.by);
      const length = (chosen?.length ?? 0) + Number(link.move?.body.kind !== 'stay');
      branches.set(link, { first: link, writers, length, tip: chosen?.tip ?? link });
    }
    return best(branchesOf(firsts), parent ? seatedAt(parent) : (person) => this.trusts(person));
  }
}

/** The links and all below them, each after its parent. */
function descend(firsts: readonly MoveNode[]): MoveNode[] {
  const all = [...firsts];
  for (const link of all) all.push(...link.children);
  return all;
}

/** The link and those before it, latest first. */
export function* ancestry(link: MoveNode | null): Generator<MoveNode> {
  for (let at = link; at; at = at.parent) yield at;
}

/** The links of each line since the two parted, earliest first. */
export function divergence(a: MoveNode | null, b: MoveNode | null): [MoveNode[], MoveNode[]] {
  const [ofA, ofB]: [MoveNode[], MoveNode[]] = [[], []];
  while (a !== b) {
    if (a && a.depth >= (b?.depth ?? 0)) {
      ofA.push(a);
      a = a.parent;
    } else if (b) {
      ofB.push(b);
      b = b.parent;
    }
  }
  return [ofA.reverse(), ofB.reverse()];
}
