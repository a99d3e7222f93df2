// Stands in for `lib0/logging` in the page. The original colours its messages and can draw a console in the
// document, which costs 4 KB of the first download. This has just what Yjs and y-webrtc call.

const STYLE = Symbol('style');
export { STYLE as BOLD, STYLE as GREY, STYLE as ORANGE, STYLE as RED, STYLE as UNBOLD, STYLE as UNCOLOR };

const withoutStyles = (parts: unknown[]): unknown[] => parts.filter((part) => part !== STYLE);

export const print = (...parts: unknown[]): void => console.log(...withoutStyles(parts));
export const warn = (...parts: unknown[]): void => console.warn(...withoutStyles(parts));

/** The original is also silent, unless a developer has turned the module's log on. */
export const createModuleLogger = () => (): void => undefined;
