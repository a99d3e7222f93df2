import { css, html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export interface Choice<T> {
  /** Also the `name` of the radio buttons, so no two groups in one shadow root may share it. */
  readonly label: string;
  readonly options: readonly T[];
  readonly value: T | null;
  readonly name: (option: T) => string | TemplateResult;
  readonly pick: (option: T) => void;
  readonly isDisabled?: (option: T) => boolean;
}

/** A labelled row of options, of which one is chosen. */
export const choice = <T>(
  { label, options, value, name, pick, isDisabled }: Choice<T>,
  kind = '',
): TemplateResult =>
  html`<div class="setting ${kind}" role="radiogroup" aria-label=${label}>
    <span>${label}</span>
    <div class="options">
      ${options.map(
        (option) =>
          html`<label>
            <input
              type="radio"
              name=${label}
              .checked=${live(option === value)}
              ?disabled=${isDisabled?.(option) ?? false}
              @change=${() => pick(option)}
            />
            <span>${name(option)}</span>
          </label>`,
      )}
    </div>
  </div>`;

export const choiceStyles = css`
  .setting {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 6px 12px;
  }
  .setting > span {
    flex: 99 1 auto;
  }
  .options {
    display: flex;
    flex: auto;
    flex-wrap: wrap;
    padding: 3px;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  .options label {
    position: relative;
    display: grid;
    flex: auto;
  }
  .options input[type] {
    position: absolute;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  .options span {
    min-width: 48px;
    padding: 8px 10px;
    border-radius: calc(var(--radius) - 3px);
    font-size: min(0.94em, var(--largest-label));
    font-weight: 600;
    text-align: center;
  }
  :checked + span {
    background: var(--accent);
    color: var(--on-accent);
  }
  .options input:disabled {
    cursor: default;
  }
  :disabled:not(:checked) + span {
    opacity: 0.45;
  }
  :focus-visible + span {
    outline: 3px solid var(--focus);
    outline-offset: 1px;
  }
  .presets .options {
    flex: 100%;
    gap: 8px;
    padding: 0;
    background: none;
  }
  .presets label {
    flex: 1 0 6.5em;
  }
  .presets .options span {
    border: 2px solid var(--line);
    border-radius: var(--radius);
    text-align: start;
  }
  .presets .options :checked + span {
    border-color: var(--accent);
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 1px var(--accent);
    color: inherit;
  }
  small {
    display: block;
    color: var(--muted);
    font-weight: 400;
  }
  @media (forced-colors: active) {
    :checked + span {
      outline: 3px solid;
    }
  }
`;
