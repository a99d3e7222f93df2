// Keeps text up to date under a browser's page translator.
//
// A translator replaces each text node with a node of its own. Lit still relies on the old node, so the text on the
// screen would freeze, and a later update could throw. So the old node is put back, empty, in front of its
// translation. When Lit next writes to it, the outdated translation is removed and the translator starts afresh.

/** For each emptied text node, the function that gives it back its place. */
const undoTranslation = new WeakMap<Node, () => void>();

const writes = new MutationObserver((changes) => {
  for (const { target } of changes) if (target.nodeValue) undoTranslation.get(target)?.();
});

/** Lit never swaps one node for another in one step, and writes no `<font>`, which is what Chrome inserts. */
function translationIn({ addedNodes, removedNodes, previousSibling }: MutationRecord): ChildNode[] {
  if (addedNodes.length > 0) return [...addedNodes] as ChildNode[];
  return removedNodes[0] instanceof Text && previousSibling?.nodeName === 'FONT'
    ? [previousSibling as ChildNode]
    : [];
}

export function keepTranslatedTextLive(change: MutationRecord): void {
  // "Show original" may put the very same node back.
  if (change.removedNodes.length > 0) for (const node of change.addedNodes) undoTranslation.get(node)?.();

  const translation = translationIn(change);
  const originals = [...change.removedNodes].filter((node) => node instanceof CharacterData);
  const [first] = translation;
  if (!first?.isConnected || originals.some((node) => node.isConnected)) return;
  first.before(...originals);

  const texts = originals.filter((node) => node instanceof Text).map((node) => ({ node, words: node.data }));
  const undo = (): void => {
    for (const node of translation) node.remove();
    for (const { node, words } of texts) {
      undoTranslation.delete(node);
      node.data ||= words;
    }
  };
  for (const { node } of texts) {
    node.data = '';
    undoTranslation.set(node, undo);
    writes.observe(node, { characterData: true });
  }
}
