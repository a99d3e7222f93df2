// Drawn like those of kit/icons.ts, and kept apart from them because those come with the first page.
import { html, type TemplateResult } from 'lit';
import type { Talker } from '../../../room/voice/types.ts';
import { icon } from '../../kit/icons.ts';

const MICROPHONE = 'M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zM5 11a7 7 0 0 0 14 0m-7 7v3';

const PATHS = {
  microphone: MICROPHONE,
  'microphone-off': `${MICROPHONE}M4 3l16 18`,
  headphones: 'M4 15v-3a8 8 0 0 1 16 0v3M4 14h4v6H4zm12 0h4v6h-4z',
  'hang-up': 'M2 13q10-9 20 0l-2 4-4-2v-3q-4-1.5-8 0v3l-4 2z',
  speaking: 'M4 10v4m5-9v14m6-11v8m5-6v4',
};

export const voiceIcon = (name: keyof typeof PATHS): TemplateResult =>
  html`<svg class="glyph" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;

/** Each state has a shape of its own, so that none is told by colour alone. */
export function talkerIcon({ microphone, link, isSpeaking, isMutedByMe }: Talker): TemplateResult {
  if (link === 'unreachable') return icon('warning');
  if (isMutedByMe) return icon('muted');
  if (isSpeaking) return voiceIcon('speaking');
  return voiceIcon(({ on: 'microphone', muted: 'microphone-off', none: 'headphones' } as const)[microphone]);
}
