import { css } from 'lit';

/** Fields, and the layout of sheets: `.stack`, `.row`, `.actions`, `.panel`, `.note` and `table`. */
export const forms = css`
  input,
  select,
  textarea {
    min-width: 0;
    min-height: 44px;
    max-width: 100%;
    padding: 6px 12px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    font: inherit;
    /* Below 16px, iOS zooms the page when a field takes the focus. */
    font-size: max(16px, 1em);
  }
  ::placeholder {
    color: var(--muted);
  }
  input[type='checkbox'],
  input[type='radio'] {
    flex: none;
    width: 24px;
    min-height: 24px;
    margin: 0;
    accent-color: var(--accent);
  }
  a {
    color: var(--accent);
  }
  summary {
    padding-block: 8px;
    font-weight: 600;
    cursor: pointer;
  }
  h3 {
    font-size: min(1rem, var(--largest-label));
  }
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 12px;
  }
  .row {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
  }
  .wrap {
    flex-wrap: wrap;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .actions > * {
    flex: auto;
  }
  .panel {
    padding: 14px;
    border-radius: var(--radius-large);
    background: var(--surface);
    color: var(--text);
    box-shadow: var(--shadow);
  }
  .note {
    padding: 8px 12px;
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--text);
  }
  .small {
    font-size: 0.85rem;
  }
  .note.warning {
    background: var(--warning-soft);
  }
  .note.danger {
    background: var(--danger-soft);
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 4px;
    text-align: center;
  }
  thead th {
    color: var(--muted);
    font-size: min(0.8em, 0.65 * var(--largest-label));
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
`;
