// A pulse says "my last beat still holds" in a few bytes, with no signature. Each beat names the end of a hash chain,
// and each pulse reveals the link before the last one revealed, which only the beat's author can know.
import { hashOf } from '../../deal/bytes.ts';
import { LINK_LENGTH } from '../players/beat.ts';

/** How many pulses can follow one beat. */
export const PULSES_PER_BEAT = 30;

const linkAfter = (link: string): string => hashOf(link).slice(0, LINK_LENGTH);

/** The links of a new chain. The last goes in the beat, and the others are revealed from the back. */
export function chainFrom(secret: string): string[] {
  const links = [linkAfter(secret)];
  while (links.length <= PULSES_PER_BEAT) links.push(linkAfter(links.at(-1) ?? ''));
  return links;
}

/** Whether `link` comes earlier in its chain than `known`, and so was revealed after it. Pulses between may be lost. */
export function isEarlierLink(link: string, known: string): boolean {
  for (let steps = 0, next = link; steps < PULSES_PER_BEAT; steps++) {
    next = linkAfter(next);
    if (next === known) return true;
  }
  return false;
}
