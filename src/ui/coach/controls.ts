import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { icon } from '../kit/icons.ts';
import type { Stepper } from './stepper.ts';

/** A button with nowhere to go is not disabled outright, as it would then drop the keyboard's focus. */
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

export function controls(stepper: Stepper, last: number): TemplateResult {
  const { step, playing } = stepper;
  const to = (target: number): (() => void) | null =>
    target === step || target < 0 || target > last ? null : () => stepper.go(target);
  return html`<div class="controls">
    ${stepButton(icon('first'), msg('To the start'), to(0))}
    ${stepButton(icon('previous'), msg('Previous card'), to(step - 1))}
    ${stepButton(icon(playing ? 'pause' : 'play'), playing ? msg('Pause') : msg('Play through'), () => stepper.toggle())}
    ${stepButton(icon('next'), msg('Next card'), to(step + 1))}
    ${stepButton(icon('last'), msg('To the end'), to(last))}
  </div>`;
}
