import { expect, test } from 'vitest';
import { isInsideApp } from '../../src/ui/kit/browser.ts';

const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 15_4 like Mac OS X) AppleWebKit/605.1.15';
const android = (mark) => `Mozilla/5.0 (Linux; Android 9; SM-J730F${mark}) Chrome/97.0 Mobile Safari/537.36`;

test.each([
  [android('; wv'), true],
  [`${IPHONE} Mobile/15E148`, true],
  [`${IPHONE} Mobile/15E148 Safari/604.1 [FBAN/MessengerForiOS]`, true],
  [android(''), false],
  [`${IPHONE} Version/15.4 Mobile/15E148 Safari/604.1`, false],
  [`${IPHONE} CriOS/97.0 Mobile/15E148 Safari/604.1`, false],
  ['Mozilla/5.0 (X11; Linux x86_64; rv:98.0) Gecko/20100101 Firefox/98.0', false],
])('%s is a browser inside an app: %s', (userAgent, expected) => {
  expect(isInsideApp(userAgent)).toBe(expected);
});
