export const STORED_FORMAT = 1;

/** `device` lasts and is shared by all tabs; `tab` lasts as long as this tab, through reloads. */
type Scope = 'device' | 'tab';

// Where storage is blocked, merely naming it throws, so this is only called inside a `try`.
const area = (scope: Scope): Storage => (scope === 'device' ? localStorage : sessionStorage);

/** Null when nothing is stored, or it cannot be read. A later format only ever adds fields. */
export function readLocal<T extends object>(key: string, scope: Scope = 'device'): T | null {
  try {
    const value = JSON.parse(area(scope).getItem(key) ?? 'null') as (T & { version?: unknown }) | null;
    return typeof value?.version === 'number' ? value : null;
  } catch {
    return null;
  }
}

/** Null removes the key. False when storage is blocked or full. */
export function writeLocal(key: string, value: object | null, scope: Scope = 'device'): boolean {
  try {
    if (value) area(scope).setItem(key, JSON.stringify({ version: STORED_FORMAT, ...value }));
    else area(scope).removeItem(key);
    return true;
  } catch {
    return false;
  }
}

export function localKeys(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}
