import { css, html, LitElement, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { BySeat, Seat } from '../../../rules/seats.ts';

const INK = '#22202a';
const CREAM = '#fffaf0';
const GOLD = '#f0b429';
const RED = '#c4202b';

const shape = (fill: string, path: string): SVGTemplateResult => svg`<path fill=${fill} d=${path} />`;
const disc = (fill: string, x: number, y: number, radius: number): SVGTemplateResult =>
  svg`<circle fill=${fill} cx=${x} cy=${y} r=${radius} />`;
const pair = (fill: string, x: number, y: number, radius: number): SVGTemplateResult[] =>
  [-x, x].map((side) => disc(fill, side, y, radius));
const shoulders = (fill: string): SVGTemplateResult => shape(fill, 'M-13 22q0-9 9-9v-3h8v3q9 0 9 9');

/** Drawn around the origin, to fill a circle of radius 20. */
const FACES: BySeat<readonly unknown[]> = [
  // Kottu: a square head with a visor and a wide grin.
  [
    shoulders('#1f6f78'),
    shape('none', 'M0-10v-4'),
    disc(RED, 0, -15, 2),
    shape(GOLD, 'M-14-3h28v7h-28z'),
    shape('#5cc4c9', 'M-8-10H8q3 0 3 3V8q0 3-3 3H-8q-3 0-3-3V-7q0-3 3-3'),
    shape(INK, 'M-6-6H6a3 3 0 0 1 0 6H-6a3 3 0 0 1 0-6'),
    pair(CREAM, 4.5, -3, 2.2),
    shape(CREAM, 'M-6 3.5H6v4H-6zm4 0v4m4-4v4'),
  ],
  // Dodol: a red cap and a moustache.
  [
    shoulders(CREAM),
    pair(GOLD, 11.5, 1, 2.6),
    shape('#c98d5e', 'M-11-6H11V4q0 8-8 8h-6q-8 0-8-8z'),
    disc(GOLD, 0, -15.5, 1.8),
    shape(RED, 'M-12-6c0-11 24-11 24 0z'),
    pair(CREAM, 4.6, -1, 2.9),
    pair(INK, 4.2, -1, 0.9),
    shape(INK, 'M0 4.5C3 2 5 7 9 4 8 9 2 9 0 6.5-2 9-8 9-9 4-5 7-3 2 0 4.5'),
  ],
  // Vadai: a round head with spectacles and two aerials.
  [
    shoulders('#3d5aa9'),
    shape('none', 'M-5-9l-3-5M5-9l3-5'),
    pair('#3d5aa9', 8.3, -14.3, 1.9),
    disc('#f7c948', 0, 1, 11.8),
    shape('none', 'M-11.5-1h23'),
    pair(CREAM, 5, -1, 4.1),
    pair(INK, 4.6, -0.8, 1.2),
    shape('none', 'M-4 6.5q4 3.5 8 0'),
  ],
  // Laddu: smiling eyes, and a temple flower over one ear.
  [
    shoulders('#7b4bb0'),
    pair('#7b4bb0', 12.5, 2, 2.8),
    shape('#f7a8c4', 'M-12 2c0-18 24-18 24 0 0 7-4 10-12 10S-12 9-12 2'),
    shape('none', 'M-7.5 0q2.5-4 5 0m5 0q2.5-4 5 0'),
    shape(RED, 'M-3.5 4.5h7a3.5 3.5 0 0 1-7 0'),
    [0, 1, 2, 3, 4].map((petal) =>
      disc(CREAM, 8 + 3 * Math.sin(petal * 1.257), -10 - 3 * Math.cos(petal * 1.257), 2.2),
    ),
    disc(GOLD, 8, -10, 1.7),
  ],
];

/** The face of the bot that plays `seat`. It fills its nearest positioned ancestor. */
@customElement('omi-bot-face')
export class OmiBotFace extends LitElement {
  @property({ attribute: false }) seat: Seat = 0;

  protected override render(): TemplateResult {
    return html`<svg viewBox="-20 -20 40 40" stroke=${INK}>${FACES[this.seat]}</svg>`;
  }

  static override styles = css`
    :host {
      position: absolute;
      inset: 0;
      border-radius: 50%;
      overflow: hidden;
      forced-color-adjust: none;
    }
    svg {
      display: block;
      stroke-width: 1.1;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
  `;
}

declare global {
  interface HTMLElementTagNameMap {
    'omi-bot-face': OmiBotFace;
  }
}
