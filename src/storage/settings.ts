/** Also read by public/theme.js, which runs before any module. */
const KEY = 'omi:settings';
const VERSION = 1;

/** Unchecked: whoever reads a value validates it. */
export type StoredSettings = Readonly<Record<string, unknown>>;

/** `device` lasts and is shared by all tabs; `tab` lasts as long as this tab. */
export type Scope = 'device' | 'tab';

// Where storage is blocked, merely naming it throws, so this is only called inside a `try`.
const area = (scope: Scope): Storage => (scope === 'device' ? localStorage : sessionStorage);

/** Empty when nothing is stored, or what is stored cannot be read. */
export function readSettings(scope: Scope): StoredSettings {
  try {
    const { version, ...values } = JSON.parse(area(scope).getItem(KEY) ?? '{}') as StoredSettings;
    // Later versions only add values, so theirs are read too.
    return typeof version === 'number' ? values : {};
  } catch {
    return {};
  }
}

/** Changes the given values and keeps the rest, which another tab or a later version may have written. */
export function writeSettings(scope: Scope, changes: StoredSettings): void {
  try {
    area(scope).setItem(KEY, JSON.stringify({ version: VERSION, ...readSettings(scope), ...changes }));
  } catch {
    // Blocked or full: the change holds until the page closes.
  }
}

export function eraseSettings(): void {
  try {
    area('device').removeItem(KEY);
    area('tab').removeItem(KEY);
  } catch {
    // Blocked: there is nothing to erase.
  }
}

export function onSettingsFromOtherTab(listener: () => void): void {
  addEventListener('storage', ({ key }) => {
    if (key === KEY || key === null) listener();
  });
}
