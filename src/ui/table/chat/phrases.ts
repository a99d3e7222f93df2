// The ready phrases. Each is sent as its English words, in an ordinary line of chat. So it shares the chat's rate
// limit, and a page that does not know it shows the English. None may say anything about cards.
import { msg } from '@lit/localize';

/** What is sent, and what this reader is shown. What is sent must never be reworded: older pages go by it. */
export const phrases = (): ReadonlyMap<string, string> =>
  new Map([
    ['Well played', msg('Well played')],
    ['Your turn', msg('Your turn')],
    ['One more?', msg('One more?', { desc: 'Shall we play another game?' })],
    ['Hello', msg('Hello')],
    ['Thank you', msg('Thank you')],
    ['Sorry', msg('Sorry')],
    ['Back soon', msg('Back soon')],
    ['Good game', msg('Good game')],
    ['I have to go', msg('I have to go')],
  ]);

/** A phrase in the reader's language, and any other line as it was typed. */
export const inOwnLanguage = (line: string): string => phrases().get(line) ?? line;
