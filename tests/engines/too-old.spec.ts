import { OLDEST_BROWSERS } from '../../src/build/browsers.ts';
import { expect } from '../browser/support/fixtures.ts';
import { ONE_FILE, test } from './fixtures.ts';
import { startChromium87 } from './qt.ts';

const HEADINGS = {
  en: 'This browser is too old for Omi',
  si: 'මෙම බ්‍රවුසරය ඕමි සඳහා පරණ වැඩියි',
  ta: 'இந்த உலாவி ஓமிக்கு மிகவும் பழையது',
};

test('Chromium 87 is told what to do, in its language, by the site and by the one file', async ({
  launch,
  server,
}) => {
  const engine = await launch(startChromium87);
  expect(await engine.evaluate('navigator.userAgent')).toContain('Chrome/87.');
  const expectMessage = async (url: string, heading: string) => {
    await engine.open(url);
    await expect.poll(() => engine.evaluate('document.body.innerText.trim().split("\\n")[0]')).toBe(heading);
    expect(await engine.evaluate('document.body.innerText')).toContain(`Chrome ${OLDEST_BROWSERS.chrome}`);
    expect(await engine.evaluate('document.querySelectorAll("omi-app").length')).toBe(0);
  };
  await expectMessage(ONE_FILE, HEADINGS.en);
  await expectMessage(`${server.url}?room=family`, HEADINGS.en);
  for (const language of ['si', 'ta']) {
    await engine.evaluate(`localStorage.setItem('omi:settings', '{"language":"${language}"}')`);
    await expectMessage(server.url, HEADINGS[language]);
  }
});
