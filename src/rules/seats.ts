/** In playing order. Seats 0 and 2 are team 0, and seats 1 and 3 are team 1. */
export const SEATS = [0, 1, 2, 3] as const;

export type Seat = (typeof SEATS)[number];
export type Team = 0 | 1;
export type BySeat<T> = readonly [T, T, T, T];
export type ByTeam<T> = readonly [T, T];

export const seatAfter = (seat: Seat, steps = 1): Seat => ((seat + steps) & 3) as Seat;
export const partnerOf = (seat: Seat): Seat => seatAfter(seat, 2);
export const teamOf = (seat: Seat): Team => (seat & 1) as Team;
export const otherTeam = (team: Team): Team => (1 - team) as Team;

export const bySeat = <T>(value: (seat: Seat) => T): BySeat<T> => [value(0), value(1), value(2), value(3)];
export const byTeam = <T>(value: (team: Team) => T): ByTeam<T> => [value(0), value(1)];
