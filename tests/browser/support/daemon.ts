import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** A program that runs beside a test. It is ready when its output matches `ready`, or at once if that is null. */
export class Daemon {
  /** All that it has printed, over every start. */
  output = '';
  #child: ChildProcess | null = null;

  constructor(
    private readonly command: readonly string[],
    private readonly ready: RegExp | null,
    private readonly options: SpawnOptions = {},
  ) {}

  get pid(): number | undefined {
    return this.#child?.pid;
  }

  async start(): Promise<this> {
    const [program, ...args] = this.command;
    const child = spawn(program!, args, {
      ...this.options,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    this.#child = child;
    const from = this.output.length;
    const orphaned = () => child.kill('SIGKILL');
    process.on('exit', orphaned);
    child.on('close', () => process.off('exit', orphaned));
    await new Promise<void>((resolve, reject) => {
      const read = (chunk: Buffer) => {
        this.output += chunk.toString();
        if (this.ready?.test(this.output.slice(from))) resolve();
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child.on('spawn', () => this.ready ?? resolve());
      child.on('error', reject);
      child.on('close', () =>
        reject(new Error(`${this.command.join(' ')} ended:\n${this.output.slice(from)}`)),
      );
    });
    return this;
  }

  /** Resolves to the exit status, which is null when the signal ended it. */
  async kill(signal: NodeJS.Signals = 'SIGKILL'): Promise<number | null> {
    const child = this.#child;
    if (child?.exitCode === null && child.signalCode === null) {
      child.kill(signal);
      await once(child, 'close');
    }
    return child?.exitCode ?? null;
  }

  async restart(): Promise<void> {
    await this.kill();
    await this.start();
  }
}
