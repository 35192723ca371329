/** `node` and all below it, through shadow roots. */
export function* composedNodes(node) {
  yield node;
  if (node.shadowRoot) yield* composedNodes(node.shadowRoot);
  for (let child = node.firstChild; child; child = child.nextSibling) yield* composedNodes(child);
}

/** The native input that a field is, or holds. */
export const inputOf = (field) =>
  [...composedNodes(field)].find((node) => node instanceof HTMLInputElement);
