// The table's sounds. They are synthesised with Web Audio, so there are no files to download.
/** A note: when it starts and how long it lasts in seconds, and its pitch in hertz. */
type Note = readonly [start: number, length: number, pitch: number];

/** Notes of the given pitches, one after another, `gap` seconds apart. */
const melody = (gap: number, ...pitches: number[]): Note[] =>
  pitches.map((pitch, index) => [index * gap, gap * 3, pitch]);

const TUNES = {
  turn: melody(0.09, 659, 880),
  trump: melody(0.07, 392, 587),
  chat: melody(0.05, 988),
  win: melody(0.11, 523, 659, 784, 1047),
  loss: melody(0.15, 392, 330, 262),
  draw: melody(0.14, 440, 440),
};

/** Sounds of cards landing on the table: when each one lands, in seconds. */
const FLICKS = { card: [0], deal: [0, 0.06, 0.12, 0.18] };

export type Sound = keyof typeof TUNES | keyof typeof FLICKS;

let context: AudioContext | undefined;
let noise: AudioBuffer | undefined;
let overallVolume = 1;

/** From 0 to 1. The sounds give way to voice. */
export const setSoundVolume = (volume: number): void => void (overallVolume = volume);

/** Browsers let sound start only from a press. Calling this again is harmless. */
export function unlockSound(): void {
  if (!('AudioContext' in window)) return;
  context ??= new AudioContext();
  if (context.state !== 'running') context.resume().catch(() => undefined);
}

/** The sound is built in a task of its own, so that it does not hold up the drawing. */
export const playSound = (sound: Sound): void => void setTimeout(play, 0, sound);

function play(sound: Sound): void {
  const audio = context;
  if (audio?.state !== 'running' || overallVolume === 0) return;
  if (sound === 'card' || sound === 'deal') {
    const buffer = (noise ??= flick(audio));
    for (const start of FLICKS[sound])
      fade(audio, new AudioBufferSourceNode(audio, { buffer }), start, 0.07, 0.16);
  } else {
    for (const [start, length, frequency] of TUNES[sound]) {
      fade(audio, new OscillatorNode(audio, { type: 'triangle', frequency }), start, length, 0.07);
    }
  }
}

/** White noise through a low-pass filter, which sounds like a card landing on cloth. */
function flick(audio: AudioContext): AudioBuffer {
  const buffer = audio.createBuffer(1, 4096, audio.sampleRate);
  const samples = buffer.getChannelData(0);
  for (let index = 0, level = 0; index < samples.length; index++) {
    samples[index] = level = level * 0.7 + (Math.random() - 0.5) * 0.6;
  }
  return buffer;
}

/** Plays `source` with a quick attack and a fading tail. Times are in seconds from now. */
function fade(
  audio: AudioContext,
  source: AudioScheduledSourceNode,
  start: number,
  length: number,
  volume: number,
): void {
  const from = audio.currentTime + start;
  const amplifier = new GainNode(audio, { gain: 0 });
  amplifier.gain.setValueAtTime(0, from);
  amplifier.gain.linearRampToValueAtTime(volume * overallVolume, from + 0.005);
  amplifier.gain.exponentialRampToValueAtTime(0.001, from + length);
  source.connect(amplifier).connect(audio.destination);
  source.start(from);
  source.stop(from + length);
}
