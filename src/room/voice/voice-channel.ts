import type { Signer } from '../../deal/signature.ts';
import type { SteadyClock } from '../../net/clock.ts';
import { TokenBucket } from '../../net/token-bucket.ts';
import { isSignedMessage, readMessage, type VoiceMessage, writeMessage } from './messages.ts';

/** Those in voice repeat themselves more than twice in this time. */
const FORGET_MS = 13_000;
/** Bounds the signatures that people without a seat can make this page check. */
const WATCHER_MESSAGES = { burst: 60, perSecond: 20 };
/** The first character of a message: whether each page that gets it is to send it on to its own links. */
const [PASS_ON, KEEP] = ['1', '0'];

export interface VoiceChannelOptions {
  readonly room: string;
  readonly signer: Signer;
  readonly clock: Pick<SteadyClock, 'now'>;
  /** Sends over every link that the table has. */
  send(text: string): void;
  /** Null for someone who is not at this table. */
  placeOf(person: string): 'seated' | 'watching' | null;
}

/**
 * Carries voice's messages over the table's links, and keeps each person's latest.
 * A message counts only if a person at this table signed it, for this room, after their last.
 */
export class VoiceChannel {
  private readonly heard = new Map<string, { readonly message: VoiceMessage; readonly at: number }>();
  private readonly watcherMessages: TokenBucket;
  private lastStamp = 0;

  constructor(private readonly options: VoiceChannelOptions) {
    this.watcherMessages = new TokenBucket(WATCHER_MESSAGES, options.clock);
  }

  latestFrom(person: string): VoiceMessage | undefined {
    return this.heard.get(person)?.message;
  }

  isRecent(person: string): boolean {
    return this.options.clock.now() - (this.heard.get(person)?.at ?? -Infinity) < FORGET_MS;
  }

  /** `needsPassingOn` is for a table at which someone has no link of their own to this page. */
  send(fields: Omit<VoiceMessage, 'v' | 'by' | 'at'>, needsPassingOn: boolean): void {
    const { room, signer } = this.options;
    const at = (this.lastStamp = Math.max(Date.now(), this.lastStamp + 1));
    this.options.send((needsPassingOn ? PASS_ON : KEEP) + writeMessage(room, signer, { at, ...fields }));
  }

  /** Null for a message that does not count. */
  hear(text: string): VoiceMessage | null {
    const { room, signer, clock } = this.options;
    const signed = text.slice(1);
    const message = readMessage(signed);
    if (!message || message.by === signer.key || !this.isNew(message)) return null;
    const place = this.options.placeOf(message.by);
    if (!place || (place === 'watching' && !this.watcherMessages.tryTake())) return null;
    if (!isSignedMessage(room, message.by, signed)) return null;
    this.heard.set(message.by, { message, at: clock.now() });
    if (text.startsWith(PASS_ON)) this.options.send(KEEP + signed);
    return message;
  }

  /** Someone whose clock was set back before a reload is heard again once their old page has been forgotten. */
  private isNew({ by, at, session }: VoiceMessage): boolean {
    const last = this.latestFrom(by);
    return !last || at > last.at || (session !== last.session && !this.isRecent(by));
  }
}
