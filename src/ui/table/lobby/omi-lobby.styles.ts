import { css } from 'lit';

export const lobbyStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    justify-content: center;
    max-width: 54em;
    height: 100%;
    margin: auto;
    font-size: max(1rem, 0.85em);
  }
  .lobby:not(:lang(en)) {
    font-size: 0.86em;
  }
  .lobby {
    display: grid;
    grid-template: 'invite' 'seats' 'setup' / minmax(0, 1fr);
    gap: 8px;
    padding: 8px;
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
  .invite .row {
    flex-wrap: wrap;
    align-items: baseline;
    row-gap: 0;
  }
  .invite p {
    font-size: 0.72em;
  }
  .setup {
    grid-area: setup;
    font-size: 0.9em;
  }
  .setup input {
    flex: 1;
    width: 0;
  }
  .setup input,
  .setup button {
    min-height: 40px;
    padding: 4px 10px;
    text-align: start;
  }
  .seats {
    grid-area: seats;
    display: grid;
    grid-template: '. north north .' 1fr 'west west east east' 1fr '. south south .' 1fr / 25% 25% 25% 25%;
    align-self: center;
    gap: 7px 0;
  }
  .seats,
  .start {
    --focus: #8fc1ff;
  }
  .place {
    --team: var(--felt-us);
    display: flex;
    align-items: center;
    justify-self: center;
    gap: 0;
    width: 96%;
    min-height: 2.9em;
    padding: 2px 8px;
    border: 2px solid var(--team);
    border-radius: 1.5em;
    background: var(--team);
    color: var(--plate);
    font-size: 0.92em;
    line-height: 1.25;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .them {
    --team: var(--felt-them);
  }
  .place p {
    display: grid;
    flex: 1;
  }
  .place .icon {
    width: 28px;
    margin: -2px -6px -2px 0;
    font-size: 0.9em;
    outline-color: var(--plate);
    outline-offset: -3px;
  }
  .free {
    flex-direction: column;
    border-style: dashed;
    background: var(--felt-dark);
    color: var(--on-felt);
    font-weight: 400;
  }
  .self {
    outline: 2px solid var(--gold);
    outline-offset: 2px;
  }
  .away {
    background: #ccc;
  }
  .north {
    grid-area: north;
  }
  .south {
    grid-area: south;
  }
  .west {
    grid-area: west;
    justify-self: start;
  }
  .east {
    grid-area: east;
    justify-self: end;
  }
  .start {
    padding: 0 8px 8px;
    text-align: center;
  }
  .start button {
    width: min(100%, 22em);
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
  @media (min-height: 620px) {
    .lobby {
      gap: 16px;
      padding-bottom: 14px;
    }
  }
  @media (min-width: 560px) {
    .lobby {
      grid-template: 'seats invite' 'seats setup' / minmax(0, 1fr) minmax(0, 1.1fr);
      column-gap: 4%;
    }
  }
  @media (min-width: 560px) and (max-height: 440px) {
    .seats {
      align-self: start;
      row-gap: 4vh;
      margin-top: 0.6em;
    }
    .start {
      position: absolute;
      bottom: env(safe-area-inset-bottom);
      width: 46%;
    }
  }
  @media (min-width: 560px) and (min-height: 660px) {
    .panel {
      gap: 10px;
      padding: 18px;
    }
    .seats {
      aspect-ratio: 1;
      background: radial-gradient(closest-side, #0002 76%, #fff2 76.4% 77%, #0000 77.4%);
    }
    .place {
      align-self: center;
      width: 90%;
      min-height: 3.8em;
      border-radius: 2em;
      font-size: 1em;
    }
    .start {
      padding-top: 0.8em;
    }
  }
`;
