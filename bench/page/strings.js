/**
 * The same text, held by the browser. A string leaves the script heap when it is first handed to
 * the DOM, and if that happened during a mount it would be taken off the contender's heap.
 */
export const offHeap = (text) => new Text(text).data;
