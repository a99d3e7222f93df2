import { describe, expect, test } from 'vitest';
import { nextSeats, seatingOf } from '../../src/table/players/seating.ts';
import { dealt, each, notesFrom, seatsText, stateAfter } from './notation.ts';

const FULL = 'A sit 0, B sit 0, C sit 0, D sit 0';
const isAmong = (people) => (person) => people.includes(person);

describe("a room's first lobby", () => {
  test.each([
    ['gives a newcomer the seat that they want, or else the first free one', 'A sit 2, B sit 2', 'B-A-'],
    ['lets a seated person move to a free seat', 'A sit 0, A sit 3', '---A'],
    ['swaps two people', 'A sit 0, B sit 1, A sit 1 B', 'BA--'],
    ['moves nobody for a person who thought the seat was free', 'A sit 0, B sit 1, A sit 1', 'AB--'],
    ['moves nobody for a person who saw someone else there', 'A sit 0, B sit 1, A sit 1 C', 'AB--'],
    ['gives a freed seat to whoever has waited longest', `${FULL}, E sit 0, F sit 0, B leave`, 'AECD'],
    ['lets a seated person remove another', `${FULL}, A remove B`, 'A-CD'],
    ['lets a removed person ask again', `${FULL}, A remove B, B sit 1`, 'ABCD'],
    ['takes no removal from a watcher', `${FULL}, E sit 0, E remove B`, 'ABCD'],
    ['lets someone who is waiting free a seat', `${FULL}, E sit 0, E free B`, 'AECD'],
    ['takes no freeing from a passer-by', `${FULL}, E free B`, 'ABCD'],
    ['gives a freed seat back when its owner shows up', `${FULL}, E sit 0, A free B, B here`, 'ABCD'],
    ['frees it again after that', `${FULL}, A free B, B here, A free B`, 'A-CD'],
    ['does not move a seat on a claim alone', `${FULL}, E claim B`, 'ABCD'],
    [
      'moves it with one approval, ahead of those who wait',
      `${FULL}, F sit 0, E claim B, C approve B E`,
      'AECD',
    ],
    ['takes no approval from a watcher', `${FULL}, E claim B, F approve B E`, 'ABCD'],
    ['takes no approval of a claim that was never made', `${FULL}, E sit 0, C approve B E`, 'ABCD'],
  ])('%s', (_, notes, seats) => {
    expect(seatsText(seatingOf(null, notesFrom(notes), () => false).seats)).toBe(seats);
  });

  test('frees no seat whose owner is present', () => {
    expect(seatsText(seatingOf(null, notesFrom(`${FULL}, A free B`), isAmong('B')).seats)).toBe('ABCD');
  });

  test('reads format-1 notes as format-1 pages do, where sitting down swaps', () => {
    expect(
      seatsText(seatingOf(null, notesFrom('A sit 0, B sit 1, A sit 1', null, 1), () => false).seats),
    ).toBe('BA--');
  });
});

describe('in a match seated AB-C, the next deal', () => {
  const state = stateAfter('A match AB-C');
  test.each([
    ['keeps the seats', '', 'AB-C'],
    ["gives a bot's seat to a newcomer", 'E sit 0', 'ABEC'],
    ['but not to one who has gone away', 'X sit 2', 'AB-C'],
    ['and to the first who asked', 'F sit 2, E sit 2', 'ABFC'],
    ['lets nobody swap', 'A sit 1 B', 'AB-C'],
    ['gives the seat of a leaver to a bot', 'B leave', 'A--C'],
    ['unless they have thought better of it', 'B leave, B sit 1', 'AB-C'],
    ['leaves out someone who was removed', 'A remove B', 'A--C'],
    ['lets them back if they were only away', 'A remove B, B sit 1', 'AB-C'],
    ['but not if they were sent away', 'A bar B, B sit 1', 'A--C'],
    ['takes no removal from a watcher', 'E remove B', 'AB-C'],
    ['does not move a seat with one approval', 'E claim B, A approve B E', 'AB-C'],
    ['moves it with two', 'E claim B, A approve B E, C approve B E', 'AE-C'],
    ["or with its owner's", 'E claim B, B approve B E', 'AE-C'],
    ['counts no approval from before the claim', 'B approve B E, E claim B', 'AB-C'],
    ['drops a claim once the owner asks for the seat again', 'E claim B, B approve B E, B sit 1', 'AB-C'],
  ])('%s', (_, notes, seats) => {
    const isPresent = isAmong('ABCEF');
    expect(seatsText(nextSeats(seatingOf(state, notesFrom(notes, state), isPresent), isPresent))).toBe(seats);
  });
});

describe('after a match seated AB-C', () => {
  const scored = stateAfter(`${dealt('AB-C')}, A protest, ${each('ABC', 'reveal')}, B score 0-1`);
  const over = { ...scored, match: { ...scored.match, target: 1 } };
  test.each([
    ['there is no lobby until a player opens it', 'A sit 1 B', null],
    ['a watcher cannot open it', 'E lobby E---', null],
    ['it begins with the seats that its opener gave', 'E sit 2, A lobby AB-C', 'AB-C'],
    ['the first opening counts', 'A lobby AB-C, B lobby BA-C', 'AB-C'],
    ['people can swap and sit down in it', 'A lobby AB-C, A sit 1 B, E sit 0', 'BAEC'],
    ['someone who left before it opened has no seat', 'B leave, A lobby AB-C', 'A--C'],
    ['nobody has two seats', 'A lobby AA-C', 'A--C'],
  ])('%s', (_, notes, seats) => {
    const { lobby } = seatingOf(over, notesFrom(notes, over), () => true);
    expect(lobby && seatsText(lobby.seats)).toBe(seats);
  });

  test('no lobby opens while the match goes on', () => {
    expect(seatingOf(scored, notesFrom('A lobby BA-C', scored), () => true).lobby).toBeNull();
  });
});
