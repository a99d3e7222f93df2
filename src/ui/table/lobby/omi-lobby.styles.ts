import { css } from 'lit';

export const lobbyStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    justify-content: center;
    flex: 1;
    width: 100%;
    max-width: 58em;
    min-height: 0;
    margin-inline: auto;
    font-size: min(max(1rem, 0.85em), 7vmin);
  }
  .lobby:not(:lang(en)) {
    font-size: 0.86em;
  }
  .lobby {
    display: grid;
    grid-template: 'invite' 'seats' 'setup' / minmax(0, 1fr);
    gap: 6px;
    padding: 8px 8px 4px;
    overflow: auto;
  }
  .panel {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    padding: 10px;
  }
  h2 {
    font: 700 1.15em/1.3 var(--font-display);
  }
  .invite {
    grid-area: invite;
  }
  .people {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 11em), 1fr));
    gap: 6px;
  }
  .person {
    gap: 0;
  }
  .person input {
    flex: 1;
    width: 0;
    padding-inline: 8px 2px;
    border-left: 5px solid var(--us);
  }
  .person.them input {
    border-left-color: var(--them);
  }
  .person .icon {
    width: 30px;
  }
  .invite label {
    flex-wrap: wrap;
    row-gap: 2px;
    font-size: 0.9em;
  }
  select {
    flex: 1;
  }
  .person input,
  select {
    min-height: min(40px, 12.5vmin);
    padding-block: 2px;
  }
  .connection {
    font-size: 0.75em;
  }
  .setup {
    grid-area: setup;
    font-size: 0.9em;
  }
  .setup input {
    flex: 1 0 5em;
    width: 0;
  }
  .setup label {
    flex-wrap: wrap;
    row-gap: 0;
  }
  .note {
    padding: 0 0 0 10px;
  }
  .setup input,
  .setup > button {
    min-height: min(40px, 12.5vmin);
    padding: 4px 10px;
    text-align: start;
  }
  .seats {
    grid-area: seats;
    align-self: center;
  }
  .unreached {
    justify-items: center;
    align-self: center;
    width: min(100% - 16px, 26em);
    margin-block: 8px;
    text-align: center;
    overflow: auto;
  }
  .unreached .glyph {
    color: var(--accent);
    font-size: 2.2em;
  }
  .start {
    --focus: #8fc1ff;
    padding: 4px 8px 8px;
    text-align: center;
  }
  .start button {
    width: min(100%, 22em);
    min-height: min(44px, 14vmin);
    border: 0;
    background: var(--gold);
    color: var(--on-gold);
    box-shadow: var(--shadow);
    font-size: 1.1em;
  }
  @media (max-height: 799px) and (max-width: 559px), (max-height: 659px) {
    .setup .rules {
      display: none;
    }
  }
  @media (min-height: 700px) {
    .lobby {
      gap: 16px;
      padding-bottom: 14px;
    }
  }
  @media (min-width: 560px) {
    .lobby {
      grid-template: 'seats invite' 'seats setup' / minmax(0, 1fr) minmax(0, 1fr);
      column-gap: 4%;
    }
  }
  @media (min-width: 560px) and (max-height: 440px) {
    :host {
      position: relative;
    }
    /* The seats and the Start button share the left half. They stay put while the right half scrolls. */
    .seats {
      position: sticky;
      top: 0;
      align-self: start;
      font-size: min(1em, 4.6vh);
    }
    .tabletop {
      width: min(88%, 26vh);
    }
    .start {
      position: absolute;
      bottom: 0;
      width: 46%;
    }
  }
  @media (min-width: 560px) and (min-height: 660px) {
    .panel {
      gap: 10px;
      padding: 18px;
    }
    .start {
      padding-top: 0.8em;
    }
  }
`;
