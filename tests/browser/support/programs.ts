import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** Keep the browser from calling home, so that tests make no traffic but their own, and from emulating a GPU. */
export const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-gpu',
  '--disable-sync',
  '--no-pings',
  '--no-proxy-server',
];

const folders = (): string[] => [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/sbin'];

/** The path of the first of these programs that is installed. */
export function findProgram(...names: string[]): string | null {
  return names.flatMap((name) => folders().map((folder) => join(folder, name))).find(existsSync) ?? null;
}

/** `CHROME_PATH` names a browser to use before any other. The headless shell takes the least processor time. */
export function findChromium(): string | null {
  const windows = [process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA];
  const places = [
    process.env.CHROME_PATH,
    findProgram('chromium-headless-shell', 'google-chrome', 'google-chrome-stable', 'chromium'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windows.map((folder) => folder && join(folder, 'Google/Chrome/Application/chrome.exe')),
    chromium.executablePath(),
  ];
  return places.find((place) => place && existsSync(place)) ?? null;
}
