import { msg, str } from '@lit/localize';
import type { ConnectionCheck, ServiceResult } from '../../net/connection-check.ts';

export const SERVICES = ['signalling', 'stun', 'turn', 'relay'] as const;

export const serviceWords = (service: (typeof SERVICES)[number]): { name: string; job: string } =>
  ({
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
export function adviceOn({ configError, webrtc, signalling, stun, turn, relay }: ConnectionCheck): Advice {
  const direct = webrtc && signalling === 'works';
  if (configError !== null) {
    return advice('danger', msg(str`This site’s connection settings could not be read: ${configError}`));
  }
  if (relay === 'works' || (direct && turn === 'works')) {
    return direct
      ? advice('good', msg('All is well. You can play with friends on any network.'))
      : advice('good', msg('Direct connections do not work here, but you can play through the relay.'));
  }
  if (signalling === 'off' && relay === 'off') {
    return advice('warning', msg('This site is set up for playing with bots only.'));
  }
  if (!webrtc) {
    return advice('danger', msg('This browser has WebRTC switched off. Open the link in another browser.'));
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
