// Joins a table's voice to the browser and to the table's network. This file is fetched only at a shared table.
import type { Signer } from '../../deal/signature.ts';
import { steadyClock } from '../../net/clock.ts';
import type { Network } from '../../net/network.ts';
import { watchForWaking } from '../../net/wake-watcher.ts';
import { logEvent } from '../event-log.ts';
import { TableVoice, type TableVoiceOptions } from './table-voice.ts';
import type { Voice } from './types.ts';
import type { TableCompany } from './voice-roster.ts';

interface OpenTable {
  readonly view: { readonly table: TableCompany };
}

const voices = new WeakMap<OpenTable, Voice>();

function hasWebrtc(): boolean {
  try {
    new RTCPeerConnection().close();
    return true;
  } catch {
    return false;
  }
}

const loadMesh: TableVoiceOptions['loadMesh'] = async () => {
  if (!hasWebrtc()) return 'no-webrtc';
  const code = await import('../../net/voice/voice-mesh.ts').catch(() => null);
  return code ? (options, onChange) => new code.VoiceMesh(options, onChange) : 'not-downloaded';
};

/** Each table has one voice, however often this is called. It lasts until `closing` is signalled. */
export function openVoice(
  table: OpenTable,
  room: string,
  signer: Signer,
  network: Network,
  closing: AbortSignal,
): Voice {
  const known = voices.get(table);
  if (known) return known;
  const clock = steadyClock();
  const voice = new TableVoice({
    room,
    signer,
    clock,
    log: logEvent,
    table: () => table.view.table,
    send: (text) => network.sendVoice(text),
    iceConfig: () => network.iceConfig,
    loadMesh,
  });
  voices.set(table, voice);
  network.onVoice = (text) => voice.hear(text);
  const stopWatching = watchForWaking(clock, () => voice.noticeNewNetwork());
  const close = (): void => {
    stopWatching();
    voice.close();
  };
  addEventListener('pagehide', () => voice.leave(), { signal: closing });
  closing.addEventListener('abort', close);
  if (closing.aborted) close();
  return voice;
}
