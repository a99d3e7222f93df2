import { estimate, type Pair, type Player } from '../bots/arena/duplicate.ts';

/** A partnership, with the time that it has spent on its moves. */
export class ArenaSide {
  readonly name: string;
  readonly pair: Pair;
  private moves = 0;
  private ms = 0;

  constructor([first, second]: readonly [string, string], createPlayer: (name: string) => Player) {
    this.name = first === second ? first : `${first} with ${second}`;
    this.pair = [this.timed(createPlayer(first)), this.timed(createPlayer(second))];
  }

  get msPerMove(): number {
    return this.ms / this.moves;
  }

  private timed(player: Player): Player {
    return async (view) => {
      const start = performance.now();
      const action = await player(view);
      this.ms += performance.now() - start;
      this.moves++;
      return action;
    };
  }
}

const signed = (tokens: number): string => `${tokens < 0 ? '' : '+'}${tokens.toFixed(3)}`;

/** Progress goes to standard error and the result to standard output. */
export class Scoreboard {
  private readonly results: number[] = [];
  private shownAt = performance.now();

  constructor(
    private readonly a: ArenaSide,
    private readonly b: ArenaSide,
    private readonly run: { readonly rules: string; readonly seed: number; readonly deals: number },
  ) {}

  get played(): number {
    return this.results.length;
  }

  add(result: number): void {
    this.results.push(result);
    const { isTTY } = process.stderr;
    const tenth = this.played % Math.ceil(this.run.deals / 10) === 0;
    if (!tenth && performance.now() - this.shownAt < (isTTY ? 250 : 30_000)) return;
    this.shownAt = performance.now();
    this.clearProgress();
    process.stderr.write(`${this.played}/${this.run.deals} deals: ${this.standing()}${isTTY ? '' : '\n'}`);
  }

  fail(message: string): void {
    this.clearProgress();
    console.error(`omi arena: deal ${this.played + 1}: ${message}`.replace(/\p{Cc}+/gu, ' '));
  }

  report(json: boolean): void {
    this.clearProgress();
    const { a, b, played, run } = this;
    if (played === 0) return;
    const { mean, margin } = estimate(this.results);
    const won = this.results.filter((result) => result > 0).length;
    const lost = this.results.filter((result) => result < 0).length;
    if (json) {
      const result = { netTokens: mean, margin, won, lost, msPerMove: [a.msPerMove, b.msPerMove] };
      console.log(JSON.stringify({ a: a.name, b: b.name, ...run, deals: played, ...result }));
      return;
    }
    const interval =
      margin === null
        ? ''
        : ` (95% confidence interval ${signed(mean - margin)} to ${signed(mean + margin)})`;
    console.log(`${a.name} against ${b.name}: ${this.standing()} net tokens a round${interval}
Duplicate deals: ${played} (${won} won, ${lost} lost, ${played - won - lost} level), ${run.rules} rules, seed ${run.seed}
Mean time for a move: ${a.msPerMove.toFixed(2)} ms against ${b.msPerMove.toFixed(2)} ms`);
  }

  private standing(): string {
    const { mean, margin } = estimate(this.results);
    return margin === null ? signed(mean) : `${signed(mean)} ± ${margin.toFixed(3)}`;
  }

  private clearProgress(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
