// The one wrapper of localStorage and sessionStorage. Either can be blocked or full, so nothing here throws.

/** The version of what is stored here. A later version may add fields, but never changes or removes one. */
export const STORED_FORMAT = 1;

/** `device` lasts and is shared by all tabs; `tab` lasts as long as this tab, through reloads. */
export type Scope = 'device' | 'tab';

// Where storage is blocked, merely naming it throws, so this is only called inside a `try`.
const area = (scope: Scope): Storage => (scope === 'device' ? localStorage : sessionStorage);

/** Null when nothing is stored under the key, and undefined when storage is blocked. */
export function readText(key: string, scope: Scope = 'device'): string | null | undefined {
  try {
    return area(scope).getItem(key);
  } catch {
    return undefined;
  }
}

/** Null removes the key. Returns false when storage is blocked or full. */
export function writeText(key: string, text: string | null, scope: Scope = 'device'): boolean {
  try {
    if (text === null) area(scope).removeItem(key);
    else area(scope).setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** Reads an object that `writeLocal` stored, without checking its fields. Null if there is no such object. */
export function readLocal<T extends object>(key: string, scope: Scope = 'device'): T | null {
  try {
    const { version, ...value } = JSON.parse(readText(key, scope) ?? '{}') as { version?: unknown };
    return typeof version === 'number' ? (value as T) : null;
  } catch {
    return null;
  }
}

/** Stores an object as JSON, with a version. Null removes the key. Returns false when storage is blocked or full. */
export const writeLocal = (key: string, value: object | null, scope: Scope = 'device'): boolean =>
  writeText(key, value && JSON.stringify({ version: STORED_FORMAT, ...value }), scope);

export function localKeys(): string[] {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}
