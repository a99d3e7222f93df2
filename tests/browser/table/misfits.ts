/**
 * Runs in the page. Lists whatever scrolls the page, sticks out of it, is cut short, hides a button's middle, or
 * lies over another part of the table. With `isEnlarged`, anything may need scrolling to, and the bar may shorten
 * its labels.
 */
export function misfits(table: Element, isEnlarged = false): string[] {
  const within = (root: Element): Element[] =>
    [...root.children, ...(root.shadowRoot?.children ?? [])].flatMap((child) => [child, ...within(child)]);
  const parent = (element: Element) =>
    element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  const lineage = (element: Element | undefined): Element[] =>
    element ? [element, ...lineage(parent(element))] : [];
  const scrolls = (element: Element) =>
    getComputedStyle(element).overflowY === 'auto' && element.scrollHeight > element.clientHeight + 1;
  const topAt = (x: number, y: number, root: DocumentOrShadowRoot = document): Element | undefined => {
    const top = root.elementFromPoint(x, y) ?? undefined;
    return top?.shadowRoot && top.shadowRoot !== root ? topAt(x, y, top.shadowRoot) : top;
  };

  const textWidth = (element: Element) => {
    const range = new Range();
    range.selectNodeContents(element);
    return range.getBoundingClientRect().width;
  };

  const found: string[] = [];
  const buttons: [Element, string][] = [];
  const page = document.documentElement;
  if (page.scrollWidth > innerWidth || page.scrollHeight > innerHeight) found.push('the page scrolls');
  const dialog = within(table).findLast((element) => element.matches('dialog[open]'));
  for (const element of within(dialog ? parent(dialog) : table)) {
    const above = lineage(element);
    const { left, right, top, bottom, width } = element.getBoundingClientRect();
    if (
      width === 0 ||
      above.some((each) => each.matches('svg, .unseen, .gathered, .fan, details:not([open]) > :not(summary)'))
    )
      continue;
    const name = `${element.localName}.${element.className} “${element.textContent.trim().slice(0, 30)}”`;
    // The rules, the history and long sheets may scroll within their own box. The play and the way on never do.
    const mustShow = !isEnlarged && element.matches('.start button, .onward button, .game *');
    const mayScroll = above.slice(1).some(scrolls) && !mustShow;
    if (left < -1 || right > innerWidth + 1 || (!mayScroll && (top < -1 || bottom > innerHeight + 1)))
      found.push(`${name} is off the screen`);
    const holdsText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
    if (
      (holdsText || getComputedStyle(element).overflowX === 'auto') &&
      element.clientWidth > 0 &&
      element.scrollWidth > element.clientWidth + 1 &&
      !element.matches('dt, dd')
    ) {
      found.push(`${name} is cut short`);
    }
    // An ellipsis appears at a fraction of a pixel too many, which `scrollWidth` rounds away.
    if (element.matches('dt, dd') && !isEnlarged && textWidth(element) > width + 0.05)
      found.push(`${name} is cut short`);
    if (element.matches('button')) buttons.push([element, name]);
  }

  const parts =
    '.status, .explanation, .curtain, .choices button, .trick:not(.gathered) omi-card, .hand omi-card, .plate > *, .avatar, omi-piles, .tools button, .extras > :not(style), .place, .start button, .bar dl > *, .buttons';
  const boxes = (dialog ? [] : within(table))
    .filter((element) => element.matches(parts) && !element.matches('.place *'))
    .map((element) => ({ element, box: element.getBoundingClientRect() }));
  const label = ({ element }: { element: Element }) =>
    `${parent(element).className} > ${element.localName}.${element.className}`;
  // Cards are tilted, so their boxes are a little larger than they are.
  const SLACK = 4;
  for (const [index, a] of boxes.entries()) {
    for (const b of boxes.slice(index + 1)) {
      const areCardsOfOneGroup =
        [a, b].every(({ element }) => element.matches('.hand *')) ||
        [a, b].every(({ element }) => element.matches('.trick *'));
      const across = Math.min(a.box.right, b.box.right) - Math.max(a.box.left, b.box.left);
      const down = Math.min(a.box.bottom, b.box.bottom) - Math.max(a.box.top, b.box.top);
      const isScrolledUnder = lineage(a.element).some(
        (each) => scrolls(each) && !lineage(b.element).includes(each),
      );
      if (across > SLACK && down > SLACK && !areCardsOfOneGroup && !isScrolledUnder)
        found.push(`${label(a)} overlaps ${label(b)}`);
    }
  }

  const scrolled = within(table).filter(scrolls);
  for (const [button, name] of buttons) {
    const isInReach = () => {
      const { x, y, width, height } = button.getBoundingClientRect();
      return lineage(topAt(x + width / 2, y + height / 2)).includes(button);
    };
    if (isInReach()) continue;
    if (lineage(button).some(scrolls)) button.scrollIntoView({ block: 'center' });
    if (!isInReach()) found.push(`${name} is covered`);
  }
  for (const element of scrolled) element.scrollTo(0, 0);
  return [...new Set(found)];
}
