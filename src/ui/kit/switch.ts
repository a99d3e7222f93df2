import { css, html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { base } from './base.ts';
import { forms } from './forms.ts';
import { choiceStyles } from './radio-group.ts';

/** A setting that is on or off. `note` explains it in a line. */
export const toggle = (
  label: string,
  value: boolean,
  pick: (on: boolean) => void,
  note = '',
): TemplateResult =>
  html`<label class="toggle">
    <span>${label} ${note && html`<small>${note}</small>`}</span>
    <input type="checkbox" .checked=${live(value)} @change=${() => pick(!value)} />
  </label>`;

const toggleStyles = css`
  .toggle {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    min-height: 40px;
    cursor: pointer;
  }
  .toggle span {
    min-width: 0;
  }
  @media (forced-colors: none) {
    .toggle input[type] {
      width: 48px;
      height: 28px;
      padding: 0;
      border: 0;
      border-radius: 14px;
      background: radial-gradient(circle, var(--surface) 10px, #0000 11px) left / 28px no-repeat
        var(--line-strong);
      transition: background 0.15s;
      appearance: none;
      cursor: inherit;
    }
    .toggle input[type]:checked {
      background-color: var(--accent);
      background-position: right;
    }
  }
`;

/** The styles for an element that shows switches and radio groups. */
export const rowStyles = [base, forms, choiceStyles, toggleStyles];
