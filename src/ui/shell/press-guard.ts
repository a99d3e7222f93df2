// Swallows a press that falls on something which has only just come under the finger: the second half of a double
// tap whose first half changed the screen, or a tap that was on its way when a button appeared.

import { settings } from '../state/settings-store.ts';

/** The longest gap between the two halves of a slow double tap. */
const DOUBLE_PRESS_MS = 650;
/** Nobody sees a new button and presses it on purpose sooner than this. */
const REACTION_MS = 300;
/** How far apart the two halves of a double press may land. */
const MOUSE_SLIP_PX = 8;
const FINGER_SLIP_PX = 40;
/** A `dialog` counts because a press on its backdrop closes it. */
const CONTROLS = 'button, a, input, textarea, select, label, summary, dialog';

interface Press {
  readonly down: PointerEvent;
  readonly control: Element;
  /** Lit reuses buttons, so one with a new label counts as another button. */
  readonly label: string | null;
  readonly releasedAt: number;
}

const appearedAt = new WeakMap<EventTarget, number>();
/** The first screen replaces nothing that a finger could have been going for. */
let isFirstScreen = true;
/** The pointer that is down, until its click has been judged. */
let down: PointerEvent | null = null;
let lastAccepted: Press | null = null;

const labelOf = (control: Element): string | null =>
  control.getAttribute('aria-label') ?? control.textContent;

export function noteNewNodes({ addedNodes }: MutationRecord): void {
  if (isFirstScreen) setTimeout(() => (isFirstScreen = false));
  else for (const node of addedNodes) appearedAt.set(node, performance.now());
}

/** Programs and assistive tools pick their target first, and then press its exact middle. */
function isAimedAt(element: Element, { x, y }: PointerEvent): boolean {
  const { left, top, width, height } = element.getBoundingClientRect();
  return Math.hypot(left + width / 2 - x, top + height / 2 - y) < 1.5;
}

/** Whether the place of an earlier press now shows something other than what was pressed. */
function hasGivenWay({ control, label, down: { x, y } }: Press): boolean {
  if (!control.isConnected || labelOf(control) !== label) return true;
  return !control.contains((control.getRootNode() as ShadowRoot).elementFromPoint(x, y));
}

/** `path` leads from what was hit up to the page. `clicks` is the system's count: 2 in a double click. */
function isStray(press: Press, path: Element[], clicks: number): boolean {
  const { control, label, down } = press;
  const last = lastAccepted;
  if (last?.control === control && last.label === label) return false;

  const isMouse = down.pointerType === 'mouse';
  const isInstant = settings().pace === 'instant';
  const controlAt = path.indexOf(control);
  // At instant pace programs click one place again at once. They send single clicks, which a quick hand cannot.
  const isProgram =
    (isMouse && isInstant) || path.slice(0, controlAt + 1).some((hit) => isAimedAt(hit, down));
  const isDoubleClick = isMouse && clicks > 1;
  if (isProgram && !isDoubleClick) return false;

  if (last) {
    const isSoon = clicks === 2 || down.timeStamp - last.releasedAt < DOUBLE_PRESS_MS;
    const slip = Math.hypot(down.x - last.down.x, down.y - last.down.y);
    if (isSoon && slip < (isMouse ? MOUSE_SLIP_PX : FINGER_SLIP_PX) && hasGivenWay(last)) return true;
  }
  const shownAt = Math.max(...path.slice(controlAt).map((node) => appearedAt.get(node) ?? -Infinity));
  return !isInstant && down.timeStamp - shownAt < REACTION_MS;
}

/** A stray `mousedown` is cancelled too, or it would focus a field and bring up the keyboard. */
function judge(event: MouseEvent): void {
  const path = event.composedPath().filter((node) => node instanceof Element);
  const control = path.find((element) => element.matches(CONTROLS));
  const press = down && control && { down, control, label: labelOf(control), releasedAt: event.timeStamp };
  if (event.type === 'click') down = null;
  // A click that counts no presses came from a key or a script.
  if (!press || event.detail === 0) return;
  if (isStray(press, path, event.detail)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else if (event.type === 'click') lastAccepted = press;
}

export function guardPresses(): void {
  addEventListener('pointerdown', (event) => (down = event), true);
  addEventListener('pointercancel', () => (down = null), true);
  addEventListener('mousedown', judge, true);
  addEventListener('click', judge, true);
}
