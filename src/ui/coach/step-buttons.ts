import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { icon } from '../kit/icons.ts';
import type { StepController } from './step-controller.ts';

/** Draws an icon that only a replay needs. These are not in kit/icons.ts, which is in the first download. */
const glyph = (path: string): TemplateResult =>
  html`<svg class="glyph" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;

/** With `go` null it is `aria-disabled`. A truly disabled button would lose the keyboard's focus. */
export const stepButton = (picture: TemplateResult, label: string, go: (() => void) | null): TemplateResult =>
  html`<button
    class="icon"
    aria-label=${label}
    title=${label}
    aria-disabled=${go ? 'false' : 'true'}
    @click=${() => go?.()}
  >
    ${picture}
  </button>`;

export function stepButtons(stepper: StepController, last: number): TemplateResult {
  const { step, playing } = stepper;
  const to = (target: number): (() => void) | null =>
    target === step || target < 0 || target > last ? null : () => stepper.go(target);
  return html`<div class="controls">
    ${stepButton(glyph('M6 5v14M18 5l-7 7 7 7'), msg('To the start'), to(0))}
    ${stepButton(icon('previous'), msg('Previous card'), to(step - 1))}
    ${stepButton(playing ? glyph('M8 5v14m8-14v14') : icon('play'), playing ? msg('Pause') : msg('Play through'), () => stepper.toggle())}
    ${stepButton(icon('next'), msg('Next card'), to(step + 1))}
    ${stepButton(glyph('M18 5v14M6 5l7 7-7 7'), msg('To the end'), to(last))}
  </div>`;
}
