// Runs in each page before the app. It gives the page a microphone that sounds one tone, and an ear for the tones.
/* global window, document, navigator, AudioContext, OscillatorNode, GainNode, AnalyserNode, MediaStream, MediaRecorder, OfflineAudioContext, RTCPeerConnection, setTimeout */
// eslint-disable-next-line @typescript-eslint/no-unused-expressions -- tones.ts calls this function.
(ownTone, tones) => {
  const probe = (window.voiceProbe = { requests: [], devices: [], peers: [], refusal: null });
  let context;
  let loudness;

  // The browser's own fake device is opened for a moment, so that its permissions and the page's headers have their say.
  const { mediaDevices } = navigator;
  const open = mediaDevices?.getUserMedia.bind(mediaDevices);
  async function getUserMedia(constraints) {
    probe.requests.push(constraints);
    if (probe.refusal) throw new window.DOMException('Refused by the test', probe.refusal);
    const [device] = (await open(constraints)).getAudioTracks();
    probe.settings = device.getSettings();
    device.stop();
    context ??= new AudioContext();
    // Silence suppression would take a steady tone for background noise, so this one pulses as speech does.
    const [tone, pulse] = [ownTone, 4].map((frequency) => new OscillatorNode(context, { frequency }));
    const swell = new GainNode(context, { gain: 0.15 });
    const out = context.createMediaStreamDestination();
    loudness = new GainNode(context);
    pulse.connect(new GainNode(context, { gain: 0.15 })).connect(swell.gain);
    tone.connect(swell).connect(loudness).connect(out);
    tone.start();
    pulse.start();
    const [track] = out.stream.getAudioTracks();
    probe.devices.push(track);
    return new MediaStream([track]);
  }
  if (mediaDevices && ownTone) mediaDevices.getUserMedia = getUserMedia;

  window.RTCPeerConnection = new Proxy(RTCPeerConnection, {
    construct(Real, args) {
      probe.peers.push(new Real(...args));
      return probe.peers.at(-1);
    },
  });
  probe.voiceConnections = () =>
    probe.peers.filter((peer) => peer.signalingState !== 'closed' && peer.getReceivers().length > 0);

  probe.find = (selector, root = document) =>
    [...root.querySelectorAll('*')].flatMap((node) => [
      ...(node.matches(selector) ? [node] : []),
      ...(node.shadowRoot ? probe.find(selector, node.shadowRoot) : []),
    ]);

  probe.setTalking = (isTalking) => (loudness.gain.value = Number(isTalking));

  const analysers = new WeakMap();
  function analyserOf(stream) {
    context ??= new AudioContext();
    if (!analysers.has(stream)) {
      const analyser = new AnalyserNode(context, { fftSize: 4096, smoothingTimeConstant: 0 });
      const source = context.createMediaStreamSource(stream);
      source.connect(analyser);
      analysers.set(stream, { analyser, source });
    }
    return analysers.get(stream).analyser;
  }

  const playedAloud = () =>
    [...document.querySelectorAll('audio')]
      .filter(({ srcObject, paused, muted, volume }) => srcObject && !paused && !muted && volume > 0)
      .map(({ srcObject }) => srcObject);

  /** The tone in a second's recording. Firefox runs no live Web Audio on a machine without a sound card. */
  async function recordedTone(stream) {
    const recorder = new MediaRecorder(stream);
    recorder.start();
    setTimeout(() => recorder.stop(), 1000);
    const { data } = await new Promise((resolve) => (recorder.ondataavailable = resolve));
    const sound = await new OfflineAudioContext(1, 1, 48_000).decodeAudioData(await data.arrayBuffer());
    const samples = sound.getChannelData(0).slice(-12_000);
    const share = (wave, tone) =>
      samples.reduce((sum, sample, at) => sum + sample * wave((2 * Math.PI * tone * at) / 48_000), 0) /
      samples.length;
    return tones.find((tone) => Math.hypot(share(Math.sin, tone), share(Math.cos, tone)) > 0.01);
  }
  probe.recorded = () => Promise.all(playedAloud().map((stream) => recordedTone(stream).catch(() => null)));

  /** The tones that the page's audio elements play aloud in the next half second. */
  probe.heard = async () => {
    const heard = new Set();
    const spectrum = new Float32Array(2048);
    for (let sample = 0; sample < 6; sample++) {
      for (const stream of playedAloud()) {
        analyserOf(stream).getFloatFrequencyData(spectrum);
        const peak = Math.max(...spectrum);
        const hertz = (spectrum.indexOf(peak) * context.sampleRate) / 4096;
        if (peak > -50) heard.add(tones.find((tone) => Math.abs(tone - hertz) < 40));
      }
      await new Promise((resolve) => setTimeout(resolve, 80));
    }
    return tones.filter((tone) => heard.has(tone));
  };

  /** For each voice connection: what it has sent, and the kind of address that it sends from. */
  probe.sent = () =>
    Promise.all(
      probe.voiceConnections().map(async (peer) => {
        const report = await peer.getStats();
        const ofType = (wanted) => [...report.values()].find(({ type }) => type === wanted);
        const [sound, transport] = [ofType('outbound-rtp'), ofType('transport')];
        const pair = report.get(transport?.selectedCandidatePairId);
        return {
          at: transport?.timestamp,
          codec: report.get(sound?.codecId),
          soundBytes: sound?.bytesSent,
          bytes: transport?.bytesSent,
          packets: transport?.packetsSent,
          route: report.get(pair?.localCandidateId)?.candidateType,
        };
      }),
    );
};
