import { describe, expect, test } from 'vitest';
import { divergence, MoveTree } from '../../src/table/log/move-tree.ts';
import { seatsFrom } from './notation.ts';

/**
 * Builds a tree from lines such as `root: A B`, which hang a move by A and then one by B under the move named `root`.
 * A move is named by its text. After its author's letter, `!` marks a quorum, `=` a stay, `?` a vote and `1` format 1.
 * A line that begins with seats in brackets starts a game.
 */
function treeOf(lines, { me = 'A', follows = {} } = {}) {
  const tree = new MoveTree(
    me,
    {
      latest: (_kind, by) => follows[by] && { body: { joined: null, left: [], ...follows[by] } },
    },
    (all) => all,
  );
  for (const line of lines) {
    const [under, moves] = line.split(': ');
    let parent = tree.get(under) ?? null;
    for (const name of moves.split(' ')) {
      const move = {
        by: name[0],
        quorum: name.includes('!') || undefined,
        body: { kind: name.includes('=') ? 'stay' : 'act' },
      };
      const seats = parent?.state.seats ?? seatsFrom(under.slice(1, -1));
      const state = {
        seats,
        members: seats,
        game: parent?.state.game ?? name,
        format: name.includes('1') ? 1 : 2,
      };
      if (name.includes('?')) tree.addVote(parent, move.by);
      else parent = tree.add(name, state, move, parent);
    }
  }
  return tree;
}

describe('at a fork, every device takes', () => {
  test.each([
    ['the branch on which more people have written', 'Ax Ay Az', 'Bx Cx', 'Cx'],
    ['a vote as if its author had written', 'Ax Ay Az', 'Bx C?', 'Bx'],
    ['no account of people who had no seat there', 'Ax Ex Fx', 'Bx Cx', 'Cx'],
    ['then the newer format', 'A1 A1y A1z', 'Bx', 'Bx'],
    ['then the branch that began with a quorum', 'Ax Ay Az', 'B!', 'B!'],
    ['but never a quorum over more people', 'Ax Cx', 'B! By', 'Cx'],
    ['then the longer branch', 'Ax', 'Bx By', 'By'],
    ['where a stay adds no length', 'A= A=y A=z', 'Bx', 'Bx'],
    ['and last, the lower hash', 'Bx', 'Ax', 'Ax'],
  ])('%s', (_, one, other, head) => {
    for (const [first, second] of [
      [one, other],
      [other, one],
    ]) {
      for (const me of 'ABE') {
        expect(treeOf(['[ABCD]: Droot', `Droot: ${first}`, `Droot: ${second}`], { me }).head.hash).toBe(head);
      }
    }
  });

  test('a branch has the support of everyone below it, even on its losing side branches', () => {
    expect(treeOf(['[ABCD]: Droot Ax Bx By', 'Ax: Cx', 'Droot: Dx Cy Cz Cw']).head.hash).toBe('By');
  });

  test('a refuted move goes with all that was built on it', () => {
    const tree = treeOf(['[ABCD]: Droot Ax Bx', 'Droot: Cx']);
    tree.refute(tree.get('Ax'));
    expect([tree.head.hash, tree.get('Bx')]).toEqual(['Cx', undefined]);
  });
});

describe('between rival games', () => {
  const games = ['[AB--]: Aroot Bx', '[V---]: Vroot Vx Vy', '[WXYZ]: Wroot Xx Yx Zx'];
  test.each([
    ['a player keeps their own, whatever strangers invent', 'A', {}, 'Bx'],
    ['even someone who started alone', 'V', {}, 'Vy'],
    ['a watcher takes the one with the most people', 'E', {}, 'Zx'],
    [
      'a player goes to the one that they have joined',
      'V',
      { V: { joined: 'Aroot', left: ['Vroot'] } },
      'Bx',
    ],
    [
      'someone who has left them all is in the lobby',
      'E',
      { E: { left: ['Aroot', 'Vroot', 'Wroot'] } },
      undefined,
    ],
    [
      'nobody stays in one that its players have left',
      'E',
      { E: { joined: 'Vroot' }, V: { left: ['Vroot'] } },
      'Zx',
    ],
  ])('%s', (_, me, follows, head) => {
    for (const lines of [games, games.toReversed()])
      expect(treeOf(lines, { me, follows }).head?.hash).toBe(head);
  });

  test('someone who started without the others goes to them, if they had a seat in that game', () => {
    expect(treeOf(['[ABV-]: Vroot Vx Vy', '[ABV-]: Aroot Bx'], { me: 'V' }).head.hash).toBe('Bx');
  });
});

test('two lines diverge after the last move that they share', () => {
  const tree = treeOf(['[ABCD]: Droot Ax Bx Cx', 'Ax: Dx']);
  const names = divergence(tree.get('Cx'), tree.get('Dx')).map((nodes) => nodes.map(({ hash }) => hash));
  expect(names).toEqual([['Bx', 'Cx'], ['Dx']]);
});
