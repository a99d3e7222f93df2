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
  /** Null for a game's first move, and wherever the moves before are not held. */
  parent: MoveNode | null;
  readonly children: MoveNode[];
  /** Everyone who has voted for the move, and its author unless it is an early one. */
  readonly supporters: string[];
  readonly depth: number;
  readonly game: GamePeople;
}

/** Who has had a part in a game, as far as it descends from one root of the tree. */
interface GamePeople {
  /** Each with the serial of the last round in which they have written. */
  readonly writers: Map<string, number>;
  readonly seated: Set<string>;
}

/** A node and all that descends from it. */
export interface Branch {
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
  // Both sides of a split can claim a quorum, if one has just freed a seat and the other has not heard.
  const quorum = ({ first, supporters }: Branch): number =>
    first.move?.quorum ? 1 + Number(supporters.size * 2 > peopleIn(first.state.seats).length) : 0;
  return [...branches].sort(
    (a, b) =>
      weight(b) - weight(a) ||
      b.first.state.format - a.first.state.format ||
      quorum(b) - quorum(a) ||
      b.length - a.length ||
      (a.first.hash < b.first.hash ? -1 : 1),
  )[0];
}

const seatedAt = (node: MoveNode) => (person: string) => node.state.seats.includes(person);

/**
 * Invariants:
 * - A node is added only after its parent, and only once the reducer has accepted its move.
 * - A branch that nobody supports, which is one of early moves alone, is never the head's.
 * - Below one root, the head depends on the set of moves alone, not on their order of arrival or on the device.
 * - Between games, it also depends on whom this player has played with, and on which they have joined or left.
 */
export class MoveTree {
  private readonly nodes = new Map<string, MoveNode>();
  roots: MoveNode[] = [];
  /** Undefined when it has to be worked out again. */
  private tip: MoveNode | null | undefined = null;

  constructor(
    private readonly me: string,
    private readonly notes: Pick<NoteStore, 'latest'>,
    /** Where a game has several roots, keeps one of them. */
    private readonly chooseStretches: (all: Branch[]) => Branch[],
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
    const game = parent?.game ?? { writers: new Map(), seated: new Set(state.members) };
    const depth = (parent?.depth ?? 0) + 1;
    const node: MoveNode = { hash, state, move, parent, children: [], supporters: [], depth, game };
    const peopleBefore = game.writers.size + game.seated.size;
    // A device keeps a checkpoint only of a game in which its player has written.
    if (!move?.early) support(node, move?.by ?? this.me);
    this.nodes.set(hash, node);
    (parent?.children ?? this.roots).push(node);
    // Adding to the winning line can only strengthen it. A new person may change whom this player trusts, though.
    const hasSamePeople = game.writers.size + game.seated.size === peopleBefore;
    this.tip = parent && parent === this.tip && hasSamePeople && !move?.early ? node : undefined;
    return node;
  }

  addVote(node: MoveNode, by: string): void {
    support(node, by);
    this.reconsider();
  }

  /** Forgets every node but these roots and those below them, whose hashes are `kept`. */
  keepOnly(roots: MoveNode[], kept: ReadonlySet<string>): void {
    for (const hash of this.nodes.keys()) if (!kept.has(hash)) this.nodes.delete(hash);
    for (const root of roots) root.parent = null;
    this.roots = roots;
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
      this.hasLeft(this.me, root) ||
      [...root.game.writers.keys()].every((person) => this.hasLeft(person, root));
    const games = this.chooseStretches(branchesFrom(this.roots.filter((root) => !isAbandoned(root))));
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

function support({ supporters, game, state }: MoveNode, person: string): void {
  if (!supporters.includes(person)) supporters.push(person);
  game.writers.set(person, Math.max(state.serial, game.writers.get(person) ?? 0));
  for (const seated of peopleIn(state.seats)) game.seated.add(seated);
}

function branchesFrom(firsts: readonly MoveNode[]): Branch[] {
  const branches = new Map<MoveNode, Branch>();
  const branchesOf = (nodes: readonly MoveNode[]): Branch[] =>
    nodes
      .flatMap((node) => branches.get(node) ?? [])
      .filter(({ first, supporters }) => supporters.size > 0 || first.move?.body.kind !== 'start');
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
export function descendants(firsts: readonly MoveNode[]): MoveNode[] {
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

/** Where two lines share no move, one cannot tell what became of the deals before the `first` of the other. */
export const isComparable = ({ state }: MoveNode, first: MoveNode | undefined): boolean =>
  first?.parent !== null ||
  state.serial > first.state.serial ||
  state.deal.dealing.id === first.state.deal.dealing.id;

/** Whether a call or a card on one line is missing from another. Two hosts who play the same card take nothing back. */
export function isTakenBack(before: MoveNode, after: MoveNode): boolean {
  const actionsOf = (nodes: readonly MoveNode[]): string[] =>
    nodes.flatMap(({ move, state }) =>
      move?.body.kind === 'act' ? state.deal.dealing.id + JSON.stringify(move.body.action) : [],
    );
  const [dropped, taken] = divergence(before, after);
  const kept = dropped.length > 0 ? actionsOf(taken) : [];
  return actionsOf(dropped.filter((node) => isComparable(node, taken[0]))).some(
    (action) => !kept.includes(action),
  );
}
