// Reads the game's links, opened or pasted, whatever people and chat apps have stuck on them.

import { looksGenerated, percentDecoded, roomNameFrom } from '../../room/room-name.ts';
import { type Pace, PACES } from '../../table/api/settings.ts';

/** Where a link leads. With neither a room nor a replay, that is Home. */
export interface Destination {
  readonly room?: string;
  /** Another room that the link could mean, when words follow the name. It is offered to whoever is alone. */
  readonly otherReading?: string;
  /** A shared replay's whole fragment. */
  readonly replay?: string;
}

/** A link with a name of more words than this is taken to be a link followed by a message. */
const MOST_WORDS_IN_A_NAME = 3;

/**
 * A parameter's value, still encoded. Apps change its case, turn `&` into `&amp;`, add a second `?`, and
 * encode the whole link inside one of their own.
 */
function parameter(name: string, link: string): string | undefined {
  const pattern = (before: string): RegExp =>
    new RegExp(`${before}(?:amp;|\\s|\\+|%20)*${name}\\s*=([^&#]*)`, 'i');
  const match = pattern('(?:^[^?]*\\?|&)').exec(link) ?? pattern('[?&#]').exec(percentDecoded(link));
  return match?.[1];
}

export function paceIn(link: string): Pace | undefined {
  const value = parameter('pace', link)?.toLowerCase();
  return PACES.find((pace) => value?.startsWith(pace));
}

const replayIn = (link: string): string | undefined =>
  /#replay=[\w.-]*/.exec(percentDecoded(link))?.[0].replace(/\.+$/, '');

/** `endsAtSpace` says which of the two readings to prefer for a name that is followed by more words. */
function readLink(link: string, endsAtSpace: (words: string[]) => boolean): Destination {
  const raw = parameter('room', link) ?? '';
  // Unlike `decodeURIComponent`, this also decodes a value that holds a stray `%`.
  const decode = (value: string): string => new URLSearchParams(`=${value}`).get('') ?? '';
  const value = decode(raw);
  const replay = replayIn(link);
  // One of our links, pasted after the `room=` of another.
  if (/^https?:.*[?&]room=/i.test(value)) return readLink(value, endsAtSpace);
  const whole = roomNameFrom(value) ?? undefined;
  if (!whole || looksGenerated(whole)) return { room: whole, replay };

  const words = raw.trim().split(/[\s<>|"]+/);
  if (words.length > 1 && endsAtSpace(words)) {
    const room = roomNameFrom(decode(words[0]!)) ?? whole;
    const couldBeWhole = room !== whole && words.length <= MOST_WORDS_IN_A_NAME;
    return { room, otherReading: couldBeWhole ? whole : undefined, replay };
  }
  const first = roomNameFrom(value.trim().split(/\s/)[0]!) ?? whole;
  return { room: whole, otherReading: first === whole ? undefined : first, replay };
}

/** Reads the query and fragment of the page's address. There, spaces belong to the name. */
export const readAddress = (queryAndFragment: string): Destination => readLink(queryAndFragment, () => false);

/** Reads the field on Home: a room's name, a link, or a whole message with a link in it. */
export function readPasted(text: string): Destination {
  const isLinkFirst = /^\s*[\w.:/[\]-]*\?\S/.test(text);
  // A link that was typed out may have spaces in its name, as in `?room=new year`. The game writes none.
  const isTypedName = (words: string[]): boolean =>
    isLinkFirst &&
    words.length <= MOST_WORDS_IN_A_NAME &&
    /^[\p{L}\p{M}\u200d]+( [\p{L}\p{M}\p{N}\u200d]+)+\.?$/u.test(words.join(' '));
  const linked = readLink(text, (words) => !isTypedName(words));
  if (linked.room ?? linked.replay) return linked;
  const room = roomNameFrom(text) ?? undefined;
  const isLinkWithoutRoom = /https?:\/\/|[?&]room=/i.test(text) && !(room && looksGenerated(room));
  return isLinkWithoutRoom ? {} : { room };
}
