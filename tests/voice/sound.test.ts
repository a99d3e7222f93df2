import { afterEach, expect, test, vi } from 'vitest';
import { Microphone } from '../../src/net/voice/microphone.ts';
import { withOpusOnly } from '../../src/net/voice/opus.ts';
import { NO_VOICE } from '../../src/room/voice/types.ts';
import { playSound, unlockSound } from '../../src/ui/table/shared/sounds.ts';
import { showVoice } from '../../src/ui/table/voice/voice-controller.ts';

afterEach(() => void vi.unstubAllGlobals());

const GREEDY = `v=0
m=audio 9 UDP/TLS/RTP/SAVPF 0 109
a=extmap:1 urn:ietf:params:rtp-hdrext:ssrc-audio-level
a=extmap:3 urn:ietf:params:rtp-hdrext:sdes:mid
a=rtpmap:0 PCMU/8000
a=rtpmap:109 opus/48000/2
a=fmtp:109 maxaveragebitrate=510000;stereo=1
a=ptime:10
`;

test('whatever the other end asks for, it gets Opus within the limit', () => {
  const shaped = withOpusOnly(GREEDY);
  expect(shaped).toContain('m=audio 9 UDP/TLS/RTP/SAVPF 109\r\n');
  expect(shaped).toMatch(/ssrc-audio-level[^]*usedtx=1/);
  expect(shaped).not.toMatch(/PCMU|stereo=1|ptime:10|sdes:mid/);
  expect(Number(/maxaveragebitrate=(\d+)/.exec(shaped)[1])).toBeLessThanOrEqual(24_000);
  expect(withOpusOnly(shaped)).toBe(shaped);
  expect(() => withOpusOnly(`${GREEDY}m=video 9 UDP/TLS/RTP/SAVPF 96\n`)).toThrow('one Opus stream');
  expect(() => withOpusOnly(GREEDY.replace('opus', 'G722'))).toThrow('one Opus stream');
});

function stubMicrophone() {
  const track = Object.assign(new EventTarget(), { stop: vi.fn() });
  vi.stubGlobal('navigator', {
    mediaDevices: { getUserMedia: async () => ({ getAudioTracks: () => [track] }) },
  });
  return track;
}

test('a microphone that is granted after leaving is released at once', async () => {
  const track = stubMicrophone();
  new Microphone(() => {}).close();
  await vi.waitFor(() => expect(track.stop).toHaveBeenCalled());
});

test('a microphone muted before it is granted starts muted, and one that is unplugged is missing', async () => {
  const track = stubMicrophone();
  const microphone = new Microphone(() => {});
  microphone.mute(true);
  await vi.waitFor(() => expect([microphone.state, track.enabled]).toEqual(['on', false]));
  track.dispatchEvent(new Event('ended'));
  expect([microphone.state, microphone.track]).toEqual(['missing', null]);
});

test('the game’s sounds are quiet in voice, and silent over speech or where they would echo', async () => {
  let peak;
  class Node {
    state = 'running';
    gain = {
      setValueAtTime() {},
      exponentialRampToValueAtTime() {},
      linearRampToValueAtTime: (to) => (peak = to),
    };
    connect = (next) => next;
    start() {}
    stop() {}
  }
  for (const name of ['AudioContext', 'GainNode', 'OscillatorNode']) vi.stubGlobal(name, Node);
  vi.stubGlobal('window', globalThis);
  unlockSound();
  const peakWith = async (view) => {
    peak = 0;
    showVoice(view && { view: { ...NO_VOICE, ...view }, subscribe: () => () => {}, muteOthers() {} });
    playSound('turn');
    await new Promise((resolve) => setTimeout(resolve));
    return peak;
  };
  const usual = await peakWith({});
  expect(usual).toBeGreaterThan(0);
  expect(await peakWith({ microphone: 'on' })).toBe(usual / 4);
  expect(await peakWith({ microphone: 'on', talkers: [{ isSpeaking: true }] })).toBe(0);
  expect(await peakWith({ microphone: 'on', mayEcho: true })).toBe(0);
  expect(await peakWith(null)).toBe(usual);
});
