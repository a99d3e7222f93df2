// A browser encodes as the other end's session description asks. So the limits on what this page sends are
// written into each description that it receives, whatever its sender asked for.

/** With 60 ms in each packet, this stays under 24 kbit/s once the packets' headers are counted too. */
const BITS_PER_SECOND = 13_000;
const PACKET_MS = 60;
/** `usedtx` is silence suppression. `useinbandfec` lets a packet make up for the loss of the one before. */
const OPUS_SETTINGS = `maxaveragebitrate=${BITS_PER_SECOND};maxplaybackrate=16000;stereo=0;usedtx=1;useinbandfec=1`;

const ABOUT_A_CODEC = /^a=(rtpmap|fmtp|rtcp-fb|ptime|maxptime):/;
/** Each header extension adds to every packet. Only the sound's level is kept, which shows who is speaking. */
const UNUSED_EXTENSION = /^a=extmap:(?!.*:ssrc-audio-level)/;

/** Leaves Opus as a description's only codec, with Omi's limits. Throws unless it is one audio stream with Opus. */
export function withOpusOnly(description: string): string {
  const lines = description.split(/\r?\n/).filter(Boolean);
  const streams = lines.filter((line) => line.startsWith('m='));
  const payload = /^a=rtpmap:(\d+) opus\/48000/im.exec(description)?.[1];
  if (!payload || streams.length !== 1 || !streams[0]?.startsWith('m=audio ')) {
    throw new Error('The description is not of one Opus stream.');
  }
  const kept = lines
    .filter((line) => !ABOUT_A_CODEC.test(line) && !UNUSED_EXTENSION.test(line))
    .map((line) => (line.startsWith('m=') ? [...line.split(' ', 3), payload].join(' ') : line));
  const opus = [
    `a=rtpmap:${payload} opus/48000/2`,
    `a=fmtp:${payload} ${OPUS_SETTINGS}`,
    `a=ptime:${PACKET_MS}`,
  ];
  return [...kept, ...opus, ''].join('\r\n');
}
