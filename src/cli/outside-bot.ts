import { type ChildProcessByStdio, spawn } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import type { Action } from '../rules/round.ts';
import type { SeatView } from '../rules/seat-view.ts';
import { readAnswer } from './protocol/answers.ts';
import { BadLine } from './protocol/lines.ts';
import { writeRequest } from './protocol/requests.ts';

/** An outside bot crashed, hung or broke the rules. The message names it and gives the request. */
export class BotFailure extends Error {}

const LONGEST_LINE = 65_536;
/** The shell's status for a command that it cannot find. */
const NOT_FOUND = 127;
const GROUPS = process.platform !== 'win32';

/** A shell command that speaks the bot protocol, playing one seat. Its standard error passes through. */
export class OutsideBot {
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private unread = '';
  private ended: string | null = null;
  private wake = (): void => {};

  constructor(
    private readonly command: string,
    private readonly timeoutMs: number,
  ) {
    // In a process group of its own, so that stopping it also stops whatever the shell started.
    this.child = spawn(command, { shell: true, detached: GROUPS, stdio: ['pipe', 'pipe', 'inherit'] });
    const end = (how: string): void => {
      this.ended ??= how;
      this.wake();
    };
    this.child.on('error', (error) => end(`could not be started (${error.message})`));
    this.child.on('close', (status, signal) =>
      end(
        status === NOT_FOUND
          ? 'was not found'
          : `ended with ${signal ?? `status ${status}`} before answering`,
      ),
    );
    // A write to a bot that has gone is reported by `close`.
    this.child.stdin.on('error', () => {});
    this.child.stdout.setEncoding('utf8').on('data', (text: string) => {
      if (this.unread.length <= LONGEST_LINE) this.unread += text;
      this.wake();
    });
  }

  async play(view: SeatView): Promise<Action> {
    const request = writeRequest(view);
    const failure = (what: string): BotFailure =>
      new BotFailure(`"${this.command}" ${what}; request: ${request}`);
    this.child.stdin.write(`${request}\n`);
    const line = await this.nextLine();
    if (line === null) {
      if (this.unread.length > LONGEST_LINE) throw failure(`wrote a line of over ${LONGEST_LINE} characters`);
      throw failure(this.ended ?? `gave no answer within ${this.timeoutMs} ms`);
    }
    try {
      return readAnswer(line, view);
    } catch (error) {
      if (!(error instanceof BadLine)) throw error;
      throw failure(`gave the illegal answer ${line.slice(0, 200)} (${error.message})`);
    }
  }

  stop(): void {
    const { pid, stdin, stdout } = this.child;
    stdin.destroy();
    stdout.destroy();
    if (pid === undefined || this.ended !== null) return;
    try {
      process.kill(GROUPS ? -pid : pid, 'SIGKILL');
    } catch {
      // It had just ended by itself.
    }
  }

  private nextLine(): Promise<string | null> {
    return new Promise((resolve) => {
      const finish = (line: string | null): void => {
        clearTimeout(timer);
        this.wake = () => {};
        resolve(line);
      };
      const timer = setTimeout(() => finish(null), this.timeoutMs);
      this.wake = () => {
        const end = this.unread.indexOf('\n');
        if (end >= 0) {
          finish(this.unread.slice(0, end));
          this.unread = this.unread.slice(end + 1);
        } else if (this.ended !== null || this.unread.length > LONGEST_LINE) finish(null);
      };
      this.wake();
    });
  }
}
