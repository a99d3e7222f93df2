/**
 * Runs in the page. Lists each word that is cut off, split over two lines or left in English, and each control
 * that cannot be scrolled to and pressed. In large text, a long word may be split.
 */
export function layoutFaults({ translated, largeText }): string[] {
  const NAMES = /^(Home|Screen|Install|Enter|Ctrl|STUN|TURN)$/;
  const parent = (node) => node.assignedSlot ?? node.parentElement ?? node.getRootNode().host;
  const lineage = (node) => (parent(node) ? [parent(node), ...lineage(parent(node))] : []);
  const within = (node) =>
    [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].flatMap((child) => [
      child,
      ...within(child),
    ]);

  const nodes = within(document.body);
  const isOfTable = (node) =>
    lineage(node)
      .find((each) => each.matches('omi-table, omi-replay, omi-name-doubt'))
      ?.matches('omi-table');
  const focused =
    nodes.findLast((node) => node instanceof Element && node.matches(':focus')) ?? document.body;
  const topDialog = [focused, ...lineage(focused)].find((node) => node instanceof HTMLDialogElement);

  const unreachable = nodes.flatMap((node) => {
    if (!(node instanceof Element) || !node.matches('button, input, select, textarea, summary')) return [];
    if (!node.checkVisibility() || isOfTable(node) || (topDialog && !lineage(node).includes(topDialog)))
      return [];
    node.scrollIntoView({ block: 'center', inline: 'center' });
    const { x, y, width, height } = node.getBoundingClientRect();
    const isHit = node.contains(node.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
    return isHit ? [] : `${node.ariaLabel ?? (node.textContent.trim() || node.name)} is out of reach`;
  });
  const body = topDialog?.querySelector('.body');
  const isCramped = body && body.clientHeight < Math.min(body.scrollHeight, 100);

  const words = nodes.flatMap((node) => {
    if (!(node instanceof Text)) return [];
    const all = lineage(node);
    if (all.some((each) => each.matches('svg, .unseen, [lang=en]:not(html)'))) return [];
    if (isOfTable(node)) return [];
    const isName = all.some((each) => each.matches('[translate=no], omi-name-doubt'));
    // A name may end in an ellipsis.
    if (isName && getComputedStyle(all[0]).textOverflow === 'ellipsis') return [];
    const above = all.slice(0, all.findIndex((each) => each.matches('dialog, body')) + 1);
    const frames = above.filter((each) => each.clientWidth > 0).map((each) => each.getBoundingClientRect());
    return [...node.data.matchAll(/[\p{L}\p{M}\u200d]+/gu)].flatMap(({ 0: word, index }) => {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const boxes = [...range.getClientRects()].filter(({ width }) => width > 0);
      if (boxes.length === 0) return [];
      const { left, right, top } = boxes[0];
      if (!largeText && !isName && boxes.some((box) => box.top > top + 5)) return `${word} is split`;
      if (frames.some((frame) => left < frame.left - 1 || right > frame.right + 1))
        return `${word} sticks out`;
      return translated && !isName && /[a-z]{4}/i.test(word) && !NAMES.test(word) ? `${word} is English` : [];
    });
  });
  return [...words, ...unreachable, ...(isCramped ? ['the dialog has no room for its content'] : [])];
}
