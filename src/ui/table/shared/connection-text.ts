import { msg, str } from '@lit/localize';
import type { RoomView } from '../../../room/types.ts';

/** Why this device is not getting through and what to try, or null while nothing stands in the way. */
export function connectionTrouble({ connection, table }: RoomView): string | null {
  const { shared, online, signalling, relay, peers, blocked, configError } = connection;
  if (!shared || relay === 'up') return null;
  if (blocked) {
    return msg(
      'This network blocks direct connections to a player. Try another Wi-Fi or mobile data, or turn off any VPN.',
    );
  }
  if (peers > 0 && !table.cutOff) return null;
  if (!online)
    return msg('This device is offline. Check Wi-Fi or mobile data. The game reconnects by itself.');
  if (configError)
    return msg(str`This site’s connection settings are faulty. Tell whoever runs it: ${configError}`);
  if (signalling === 'off' && relay === 'off') {
    return msg('This site is set up only for games with bots. Ask whoever runs it to add a server.');
  }
  if ([signalling, relay].every((service) => service === 'down' || service === 'off')) {
    return msg(
      'The server cannot be reached, so friends cannot find you. Check that it is running, or try another network.',
    );
  }
  return null;
}

export function connectionState(view: RoomView): string {
  const { shared, signalling, relay, peers } = view.connection;
  if (!shared) return msg('This game is on this device only.');
  const trouble = connectionTrouble(view);
  if (trouble) return trouble;
  if (signalling === 'up' || relay === 'up') return msg('Online: friends can join.');
  return peers > 0 ? msg('Playing on without the server. Nobody new can join for now.') : msg('Connecting…');
}
