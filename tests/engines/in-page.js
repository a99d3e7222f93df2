// Runs in the engine's page, as one expression, and leaves `window.probe` there for EnginePlayer.
/* global window, document, addEventListener, innerWidth, innerHeight */
(function () {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) => [
      each,
      ...(each.shadowRoot ? within(each.shadowRoot) : []),
    ]);
  const matching = (selector) => within(document).filter((each) => each.matches(selector));

  /** The points of an element's box that are on the screen. */
  function points(element, step) {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const found = [];
    for (let y = Math.max(0, Math.ceil(top)); y < Math.min(bottom, innerHeight - 1); y += step) {
      for (let x = Math.max(0, Math.ceil(left)); x < Math.min(right, innerWidth - 1); x += step)
        found.push([x, y]);
    }
    return found;
  }

  /** Those at which a press would reach it. */
  const uncovered = (element, step) =>
    points(element, step).filter(([x, y]) => element.contains(element.getRootNode().elementFromPoint(x, y)));

  const errors = [];
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  addEventListener('securitypolicyviolation', (event) => errors.push(`Refused: ${event.violatedDirective}`));

  window.probe = {
    errors: () => errors,
    state: () => Object.assign({}, matching('omi-table')[0]?.dataset),
    hasText: (text) => within(document).some((each) => each.offsetParent && each.innerText.includes(text)),
    /** Where to press the first match, if it can be pressed. */
    aim(selector, text) {
      const target = matching(selector).find((each) => !text || each.textContent.trim() === text);
      if (!target) return null;
      target.scrollIntoView({ block: 'nearest' });
      const found = uncovered(target, 6);
      const middle = (axis) => found.reduce((sum, point) => sum + point[axis], 0) / found.length;
      const [x, y] = [middle(0), middle(1)];
      const distance = (point) => Math.hypot(point[0] - x, point[1] - y);
      return found.sort((a, b) => distance(a) - distance(b))[0] ?? null;
    },
    /** The cards in the hand, the trick and the replay, each with the points at which it should be seen. */
    hand: () =>
      matching('[data-zone="hand"] [data-card]').map((each) => ({
        card: each.dataset.card,
        points: uncovered(each, 2),
      })),
    trick: () =>
      matching('.trick omi-card').map((each) => ({
        card: each.card,
        points: points(each, 2),
      })),
    replay: () =>
      within(matching('omi-open-board')[0].shadowRoot)
        .filter((each) => each.matches('omi-card') && each.card)
        .map((each) => ({ card: each.card, points: points(each, 2) })),
  };
})();
