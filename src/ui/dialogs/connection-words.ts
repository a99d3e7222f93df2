import { msg, str } from '@lit/localize';
import type { ConnectionCheck, ServiceResult } from '../../net/connection-check.ts';

const SERVICES = ['nostr', 'signalling', 'stun', 'turn', 'relay'] as const;
type ServiceName = (typeof SERVICES)[number];

/** Only a site that uses Nostr relays has a row for them. */
export const servicesIn = (result: ConnectionCheck | null): ServiceName[] =>
  SERVICES.filter((service) => service !== 'nostr' || (result !== null && result.nostr !== 'off'));

const nostrJob = ({ working, all } = { working: 0, all: 0 }): string =>
  msg(str`Let players find each other. Working: ${working} of ${all}`);

export const serviceWords = (
  service: ServiceName,
  result: ConnectionCheck | null,
): { name: string; job: string } =>
  ({
    nostr: { name: msg('Nostr relays'), job: nostrJob(result?.nostrRelays) },
    signalling: { name: msg('Signalling'), job: msg('Lets players find each other') },
    stun: { name: 'STUN', job: msg('Connects players on different networks') },
    turn: { name: 'TURN', job: msg('Gets through strict networks') },
    relay: { name: msg('Relay'), job: msg('Carries the game when nothing else can') },
  })[service];

export const verdictName = (verdict: ServiceResult): string =>
  ({ works: msg('Works'), fails: msg('Fails'), off: msg('Not offered') })[verdict];

export interface Advice {
  readonly tone: 'good' | 'warning' | 'danger';
  readonly text: string;
}

const advice = (tone: Advice['tone'], text: string): Advice => ({ tone, text });

/** What the results mean for playing with friends, and what to try. */
export function adviceOn({
  configError,
  webrtc,
  signalling,
  nostr,
  stun,
  turn,
  relay,
}: ConnectionCheck): Advice {
  const direct = webrtc && (signalling === 'works' || nostr === 'works');
  if (configError !== null) {
    return advice('danger', msg(str`This site’s connection settings could not be read: ${configError}`));
  }
  if (relay === 'works' || (direct && turn === 'works')) {
    return direct
      ? advice('good', msg('All is well. You can play with friends on any network.'))
      : advice('good', msg('Direct connections do not work here, but you can play through the relay.'));
  }
  if (signalling === 'off' && nostr === 'off' && relay === 'off') {
    return advice('warning', msg('This site is set up for playing with bots only.'));
  }
  if (!webrtc) {
    return advice('danger', msg('This browser has WebRTC switched off. Open the link in another browser.'));
  }
  if (!direct && signalling === 'off' && nostr === 'fails') {
    return advice(
      'danger',
      msg(
        'No Nostr relay works from here just now. Try again in a few minutes, or switch between Wi-Fi and mobile data.',
      ),
    );
  }
  if (!direct) {
    return advice(
      'danger',
      msg('The server cannot be reached. Check your internet, or switch between Wi-Fi and mobile data.'),
    );
  }
  return stun === 'works'
    ? advice('good', msg('Most friends can connect. Anyone who cannot should try another network.'))
    : advice('warning', msg('Only friends on the same Wi-Fi are likely to connect.'));
}
