import { msg, str } from '@lit/localize';
import { customElement } from 'lit/decorators.js';
import type { MicrophoneState } from '../../../net/voice/types.ts';
import type { Talker, Voice, VoiceExit } from '../../../room/voice/types.ts';
import type { TableView } from '../../../table/api/view.ts';
import type { Alert } from '../alerts/build-alerts.ts';
import { OmiAlerts } from '../alerts/omi-alerts.ts';
import { nameOf } from '../shared/player-labels.ts';
import { VoiceController } from './voice-controller.ts';

const exitText = (exit: VoiceExit): string =>
  ({
    'no-webrtc': msg(
      'WebRTC is off in this browser, so only the relay reaches you. The relay cannot carry voice.',
    ),
    'not-downloaded': msg('Voice could not be downloaded. Check your connection and join again.'),
    'lost-seat': msg('You no longer have a seat, so you have left voice.'),
    'kept-out': msg('A player has kept you out of voice.'),
    failed: msg('Voice stopped because of a fault in this page. Try joining again.'),
  })[exit];

const microphoneText = (state: Exclude<MicrophoneState, 'asking' | 'on'>): string =>
  ({
    refused: msg(
      'The microphone is blocked, so you can only listen. Allow it in the browser’s settings for this site.',
    ),
    missing: msg('No microphone was found, so you can only listen.'),
    busy: msg('The microphone would not start, so you can only listen. Another app may be using it.'),
    insecure: msg(
      'This page is on plain http, so you can only listen. Browsers allow a microphone only on https.',
    ),
  })[state];

function ownAlerts(voice: Voice): Alert[] {
  const { exit, microphone, isPlaybackBlocked } = voice.view;
  const alerts: Alert[] = [];
  if (exit) alerts.push({ id: exit, text: exitText(exit), dismiss: () => voice.leave() });
  if (isPlaybackBlocked) {
    alerts.push({
      id: 'autoplay',
      text: msg('The browser has blocked the voices from playing by themselves.'),
      buttons: [[msg('Play voices'), () => voice.resumeSound()]],
    });
  }
  if (microphone && microphone !== 'on' && microphone !== 'asking') {
    alerts.push({ id: microphone, text: microphoneText(microphone), dismiss: 'hide' });
  }
  return alerts;
}

function requestAlerts(voice: Voice, table: TableView): Alert[] {
  const { talkers, mayAdmit } = voice.view;
  return talkers.flatMap(({ person, role }): Alert[] => {
    if (role !== 'asking') return [];
    if (person.link === 'self') {
      return [{ id: 'waiting', text: msg('Waiting for a player to let you into voice.'), dismiss: 'hide' }];
    }
    const name = nameOf(table, person);
    const request: Alert = {
      id: `asks ${person.id}`,
      text: msg(str`${name} is watching and asks to join voice.`),
      buttons: [
        [msg('Let in'), () => voice.admit(person.id, true)],
        [msg('Keep out'), () => voice.admit(person.id, false)],
      ],
    };
    // Those who are not in voice can answer from the list of players, and are not interrupted.
    return mayAdmit && voice.view.microphone ? [request] : [];
  });
}

function unreachableAlerts(talkers: readonly Talker[], table: TableView): Alert[] {
  return (['relayed', 'direct'] as const).flatMap((path): Alert[] => {
    const names = talkers
      .filter(({ link, person }) => link === 'unreachable' && person.link === path)
      .map(({ person }) => nameOf(table, person))
      .join(', ');
    const text =
      path === 'relayed'
        ? msg(
            str`No voice with ${names}: only the relay connects you, and it cannot carry voice. A TURN server or another network may help.`,
          )
        : msg(str`No voice with ${names}: the network is not letting the sound through. Still trying.`);
    return names ? [{ id: `${path} ${names}`, text, dismiss: 'hide' }] : [];
  });
}

/** What stands in the way of voice, and who asks to join it, in a strip like that of the table's own alerts. */
@customElement('omi-voice-alerts')
export class OmiVoiceAlerts extends OmiAlerts {
  private readonly voice = new VoiceController(this);

  protected override currentAlerts(): readonly Alert[] {
    const { intents: voice, view } = this.voice;
    const { table } = this.view;
    if (!voice) return [];
    return [...ownAlerts(voice), ...requestAlerts(voice, table), ...unreachableAlerts(view.talkers, table)];
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-voice-alerts': OmiVoiceAlerts;
  }
}
