// The pictures of the king, queen and jack.
import { svg, type SVGTemplateResult } from 'lit';

const GOLD = '#e9b23c';
const SKIN = '#dba273';
const HAIR = '#2a2024';
const CREAM = '#fff3d6';
const ROBE = 'currentColor';

const shape = (fill: string, path: string): SVGTemplateResult => svg`<path fill=${fill} d=${path} />`;

const torso = shape(ROBE, 'M-24 0v-11q4-7 17-9H7q13 2 17 9V0z');
const face = [
  shape(SKIN, 'M-5-26v7q5 6 10 0v-7'),
  shape(SKIN, 'M-10-43v10c1 13 19 13 20 0v-10z'),
  shape('none', 'M-7-38q2-2 5 0m4 0q3-2 5 0M0-35l1 4h-2'),
  shape(HAIR, 'M-5.5-35.5q1-1.3 2.2 0-1 1-2.2 0m8.8 0q1-1.3 2.2 0-1 1-2.2 0'),
];

/** The upper half of each figure, in Kandyan dress, above the card's centre at the origin. */
export const COURTS = {
  // The four-cornered crown, a beard and a jewelled collar.
  K: [
    torso,
    shape(GOLD, 'M-18-17Q0 11 18-17l-7-2Q0-3-11-19z'),
    shape(CREAM, 'M0-9l4 4-4 4-4-4zM-21-6l3-3 3 3-3 3zm36 0l3-3 3 3-3 3z'),
    face,
    shape(HAIR, 'M-10-35q1 8 5 7Q0-32 5-28q4 1 5-7C13-24 5-17 0-14-5-17-13-24-10-35'),
    shape(CREAM, 'M-3-26q3 3 6 0z'),
    shape(ROBE, 'M-9-50q1-9 9-10 8 1 9 10'),
    shape(GOLD, 'M-11-41l-8-13 12 4 7-6 7 6 12-4-8 13zM0-65l3 3-3 3-3-3z'),
    shape(ROBE, 'M0-50l3 3.5-3 3.5-3-3.5z'),
  ],
  // A tiara, earrings, the sari over one shoulder and a water lily.
  Q: [
    shape(HAIR, 'M-13-19C-19-36-15-51 0-51S19-36 13-19z'),
    torso,
    shape(GOLD, 'M8-20l10 3L0 0h-15z'),
    face,
    shape(HAIR, 'M-11-35Q-3-39 0-44 3-39 11-35V-46H-11z'),
    shape(GOLD, 'M-11-46l-2-9 7 3 6-10 6 10 7-3-2 9Q0-51-11-46M-11-32l3 6h-6zm22 0l3 6h-6z'),
    shape('#c4202b', 'M-3-28q3-1 6 0-3 3-6 0M0-55l2 2.5-2 2.5-2-2.5z'),
    shape('none', 'M17-15q1 7-2 14'),
    shape('#9db7f0', 'M17-14q-6-1-7-7l5 1q0-4 2-8 2 4 2 8l5-1q-1 6-7 7'),
  ],
  // A drummer's turban with its plume, and a beaded harness.
  J: [
    torso,
    shape(CREAM, 'M-8-20L0-12l8-8 3 20h-22z'),
    shape(GOLD, 'M-19-16l5-2L12 0H3zm38 0l-5-2L-12 0h9z'),
    shape(HAIR, 'M-12-42q-2 9 2 14h20q4-5 2-14'),
    face,
    shape('none', 'M-3.5-28q3.5 3 7 0'),
    shape(GOLD, 'M4-51q1-12 15-11-4 3-5 7-3 3-10 4'),
    shape(CREAM, 'M-12-39C-20-58 20-61 12-39Q0-45-12-39'),
    shape(ROBE, 'M-13-43Q-4-46 5-54l5 3Q2-44-12-39z'),
  ],
} as const;
