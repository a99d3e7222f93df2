// Every valid move that this device knows, and the fork rule that picks one line of them to show.
import type { Move } from '../protocol/records.ts';
import { peopleIn, type TableState } from '../protocol/state.ts';
import type { NoteStore } from './note-store.ts';

export interface MoveNode {
  readonly hash: string;
  /** The table after this move. */
  readonly state: TableState;
  /** Null for a checkpoint, which stands in for all the moves up to it. */
  readonly move: Move | null;
  readonly parent: MoveNode | null;
  readonly children: MoveNode[];
  /** The move's author, and everyone who has voted for it. */
  readonly supporters: string[];
  readonly depth: number;
  readonly game: GamePeople;
}

/** Who has had a part in a game, which is all the moves that descend from one first move. */
interface GamePeople {
  readonly writers: Set<string>;
  readonly seated: Set<string>;
}

/** A node and all that descends from it. */
interface Branch {
  readonly first: MoveNode;
  readonly supporters: Set<string>;
  /** The end of the best line from `first`. */
  readonly tip: MoveNode;
  /** The moves from `first` to `tip`. A `stay` costs nothing to write, so it does not count. */
  readonly length: number;
}

/**
 * The fork rule. The best branch has more supporters among the people who count; then a first move in a newer
 * format; then a first move written with a quorum; then more moves; then the lower hash.
 */
function bestOf(
  branches: readonly Branch[],
  counts: (person: string, branch: Branch) => boolean,
): Branch | undefined {
  const weight = (branch: Branch): number =>
    [...branch.supporters].filter((person) => counts(person, branch)).length;
  const hasQuorum = ({ first }: Branch): number => Number(first.move?.quorum ?? false);
  return [...branches].sort(
    (a, b) =>
      weight(b) - weight(a) ||
      b.first.state.format - a.first.state.format ||
      hasQuorum(b) - hasQuorum(a) ||
      b.length - a.length ||
      (a.first.hash < b.first.hash ? -1 : 1),
  )[0];
}

const seatedAt = (node: MoveNode) => (person: string) => node.state.seats.includes(person);

/**
 * Invariants:
 * - A node is added only after its parent, and only once the reducer has accepted its move.
 * - Within one game, the head depends on the set of moves alone, not on their order of arrival or on the device.
 * - Between games, it also depends on whom this player has played with, and on which they have joined or left.
 */
export class MoveTree {
  private readonly nodes = new Map<string, MoveNode>();
  private readonly roots: MoveNode[] = [];
  /** Undefined when it has to be worked out again. */
  private tip: MoveNode | null | undefined = null;

  constructor(
    private readonly me: string,
    private readonly notes: Pick<NoteStore, 'latest'>,
  ) {}

  /** The latest move of the line to show. Null in a room's first lobby. */
  get head(): MoveNode | null {
    if (this.tip === undefined) this.tip = this.bestGame()?.tip ?? null;
    return this.tip;
  }

  get(hash: string | null): MoveNode | undefined {
    return hash === null ? undefined : this.nodes.get(hash);
  }

  add(hash: string, state: TableState, move: Move | null, parent: MoveNode | null): MoveNode {
    // A device keeps a checkpoint only of a game in which its player has written.
    const author = move?.by ?? this.me;
    const game = parent?.game ?? { writers: new Set(), seated: new Set(state.members) };
    const depth = (parent?.depth ?? 0) + 1;
    const node: MoveNode = { hash, state, move, parent, children: [], supporters: [author], depth, game };
    const peopleBefore = game.writers.size + game.seated.size;
    game.writers.add(author);
    for (const person of peopleIn(state.seats)) game.seated.add(person);
    this.nodes.set(hash, node);
    (parent?.children ?? this.roots).push(node);
    // Adding to the winning line can only strengthen it. A new person may change whom this player trusts, though.
    const hasSamePeople = game.writers.size + game.seated.size === peopleBefore;
    this.tip = parent && parent === this.tip && hasSamePeople ? node : undefined;
    return node;
  }

  addVote(node: MoveNode, by: string): void {
    if (!node.supporters.includes(by)) node.supporters.push(by);
    this.reconsider();
  }

  /** Drops a score that the audit has shown to be false, and all that was built on it. */
  refute(node: MoveNode): void {
    node.parent?.children.splice(node.parent.children.indexOf(node), 1);
    for (const { hash } of descendants([node])) this.nodes.delete(hash);
    this.reconsider();
  }

  /** Has the head chosen afresh. Call when someone joins or leaves a game. */
  reconsider(): void {
    this.tip = undefined;
  }

  /**
   * Whether a person's support counts between rival games. Anyone with the link can invent people and a
   * match for them, so a player counts only those they have played with. A watcher has to count everyone.
   */
  trusts(person: string): boolean {
    const mine = this.roots.filter((root) => root.game.writers.has(this.me) && !this.hasLeft(this.me, root));
    return mine.length === 0 || mine.some(({ game }) => game.seated.has(person));
  }

  /** The best branch that begins with one of these children of `parent`. */
  bestBelow(parent: MoveNode, children: readonly MoveNode[]): Pick<Branch, 'tip' | 'supporters'> | undefined {
    return bestOf(branchesFrom(children), seatedAt(parent));
  }

  private bestGame(): Branch | undefined {
    const isAbandoned = (root: MoveNode): boolean =>
      this.hasLeft(this.me, root) || [...root.game.writers].every((person) => this.hasLeft(person, root));
    const games = branchesFrom(this.roots.filter((root) => !isAbandoned(root)));
    const joined = this.notes.latest('follow', this.me)?.body.joined;
    return (
      games.find(({ first }) => first.state.game === joined) ??
      bestOf(games, (person, { first }) => this.trusts(person) && !this.hasLeft(person, first))
    );
  }

  private hasLeft(person: string, root: MoveNode): boolean {
    return this.notes.latest('follow', person)?.body.left.includes(root.state.game) === true;
  }
}

function branchesFrom(firsts: readonly MoveNode[]): Branch[] {
  const branches = new Map<MoveNode, Branch>();
  const branchesOf = (nodes: readonly MoveNode[]): Branch[] =>
    nodes.flatMap((node) => branches.get(node) ?? []);
  // Works up from the leaves. A room's line is thousands of moves deep, which is too deep for recursion.
  for (const node of descendants(firsts).reverse()) {
    const below = branchesOf(node.children);
    const chosen = below.length > 1 ? bestOf(below, seatedAt(node)) : below[0];
    const supporters = chosen?.supporters ?? new Set<string>();
    for (const other of below)
      if (other !== chosen) other.supporters.forEach((person) => supporters.add(person));
    for (const person of node.supporters) supporters.add(person);
    const length = (chosen?.length ?? 0) + Number(node.move?.body.kind !== 'stay');
    branches.set(node, { first: node, supporters, length, tip: chosen?.tip ?? node });
  }
  return branchesOf(firsts);
}

/** The nodes and all below them, each after its parent. */
function descendants(firsts: readonly MoveNode[]): MoveNode[] {
  const all = [...firsts];
  for (const node of all) all.push(...node.children);
  return all;
}

/** The node and those before it, latest first. */
export function* ancestry(node: MoveNode | null): Generator<MoveNode> {
  for (let each = node; each; each = each.parent) yield each;
}

/** The nodes of each line since the last one that they share, earliest first. */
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

/** Whether a call or a card on one line is missing from another. Two hosts who play the same card take nothing back. */
export function isTakenBack(before: MoveNode, after: MoveNode): boolean {
  const actionsOf = (nodes: readonly MoveNode[]): string[] =>
    nodes.flatMap(({ move, state }) =>
      move?.body.kind === 'act' ? state.deal.dealing.id + JSON.stringify(move.body.action) : [],
    );
  const [dropped, taken] = divergence(before, after);
  const kept = dropped.length > 0 ? actionsOf(taken) : [];
  return actionsOf(dropped).some((action) => !kept.includes(action));
}
