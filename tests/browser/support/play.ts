import { setTimeout as pause } from 'node:timers/promises';
import { expect } from '@playwright/test';
import type { Player, TableState } from './player.ts';

/** Longer than any wait that the game itself imposes, the turn timer included. */
const STALL_MS = 90_000;

export const roundIsOver = ({ phase }: TableState): boolean => phase === 'result' || phase === 'over';
export const matchIsOver = ({ phase }: TableState): boolean => phase === 'over';
export const cardsPlayed = ({ plays }: TableState): number => plays.split(' ').filter(Boolean).length;

/**
 * Takes the players' turns, and presses Next round, until `done` holds for all of them at once. A player for
 * whom it holds does nothing. Fails if no table changes for a long time. Returns their states.
 */
export async function playUntil(
  players: readonly Player[],
  done: (state: TableState, player: Player) => boolean,
): Promise<TableState[]> {
  let last = { seen: '', at: Date.now() };
  for (;;) {
    const states = await Promise.all(players.map((player) => player.state()));
    const busy = players.filter((player, index) => !done(states[index]!, player));
    if (busy.length === 0) return states;
    const seen = states.map((state) => JSON.stringify(state)).join('\n');
    if (seen !== last.seen) last = { seen, at: Date.now() };
    if (Date.now() - last.at > STALL_MS) throw new Error(`The table has stalled:\n${seen}`);

    let acted = false;
    for (const player of busy) {
      const state = await player.state();
      if (done(state, player)) continue;
      if (state.phase === 'result') acted = await player.tryClick(player.button('Next round'));
      else if (state.turn === state.seat) acted = await player.takeTurn(state);
      if (acted) break;
    }
    if (!acted) await pause(50);
  }
}

/** Plays to the end of the round, and checks that everyone saw the same one. */
export async function playRound(players: readonly Player[]): Promise<TableState> {
  const [first, ...others] = await playUntil(players, roundIsOver);
  const { round, trump, plays, tokens } = first!;
  for (const other of others) expect(other).toMatchObject({ round, trump, plays, tokens });
  return first!;
}

/** The first player opens a lobby, and the others join it one by one. Returns the room's name. */
export async function gather(players: readonly Player[], pace?: string): Promise<string> {
  const [inviter, ...friends] = players;
  const room = await inviter!.playWithFriends(pace);
  for (const friend of friends) {
    await friend.open({ room, pace });
    await friend.waitFor({ seat: /\d/ });
  }
  for (const player of players) await player.waitFor({ people: String(players.length) });
  return room;
}

/** Gathers the players and starts the game. Returns the room's name once trump can be named, or has been. */
export async function startGame(players: readonly Player[], pace?: string): Promise<string> {
  const room = await gather(players, pace);
  await players[0]!.button('Start game').click();
  for (const player of players) await player.waitFor({ phase: /trump|play/ });
  return room;
}
