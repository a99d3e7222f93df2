import { readLocal, type Scope, writeLocal } from './local.ts';

/** Also read by public/theme.js, which runs before any module. */
const KEY = 'omi:settings';

/** Unchecked: whoever reads a value validates it. */
export type StoredSettings = Readonly<Record<string, unknown>>;

/** Empty when nothing is stored, or what is stored cannot be read. */
export const readSettings = (scope: Scope): StoredSettings => readLocal<StoredSettings>(KEY, scope) ?? {};

/** Changes the given values and keeps the rest, which another tab or a later version may have written. */
export function writeSettings(scope: Scope, changes: StoredSettings): void {
  writeLocal(KEY, { ...readSettings(scope), ...changes }, scope);
}

export function eraseSettings(): void {
  writeLocal(KEY, null, 'device');
  writeLocal(KEY, null, 'tab');
}

export function onSettingsFromOtherTab(listener: () => void): void {
  addEventListener('storage', ({ key }) => {
    if (key === KEY || key === null) listener();
  });
}
