/** The faces of cards are drawn in shadow roots of their own, and hold neither words nor controls. */
const PICTURE = 'omi-card';

/**
 * Reports each change to the children of any node in the page. A `MutationObserver` does not see into shadow
 * roots, so this adds each root to it as its element arrives.
 */
export function watchPage(onChange: (change: MutationRecord) => void): void {
  const observer = new MutationObserver((changes) => {
    for (const change of changes) {
      for (const node of change.addedNodes) if (node instanceof Element) findRoots(node);
      onChange(change);
    }
  });

  function watch(root: ParentNode): void {
    observer.observe(root, { childList: true, subtree: true });
    for (const child of root.children) findRoots(child);
  }

  function findRoots(top: Element): void {
    for (const element of [top, ...top.querySelectorAll('*')]) {
      const { localName } = element;
      if (!localName.startsWith('omi-') || localName === PICTURE) continue;
      // An element whose code is still on its way has no shadow root yet.
      void customElements.whenDefined(localName).then(() => element.shadowRoot && watch(element.shadowRoot));
    }
  }

  watch(document.body);
}
