import type { ConnectionCheck } from '../../net/connection-check.ts';
import { eventLogText } from '../../room/event-log.ts';

/**
 * The text for a bug report, in English for whoever mends the game. It is sent to strangers, so it leaves out the
 * page's address, which holds the room's name, and the words of a fault in `config.json`, which may hold a password.
 */
export function connectionReport(result: ConnectionCheck | null): string {
  const check = result
    ? JSON.stringify({ ...result, configError: result.configError !== null })
    : 'not finished';
  return [
    `Browser: ${navigator.userAgent}`,
    `Opened by: ${location.protocol}`,
    `Check: ${check}`,
    'Log, in seconds since the page was loaded:',
    eventLogText(),
  ].join('\n');
}
