import { time } from './clock.js';

/** Resolves to the records of every DOM write below `root` that `act()` causes. */
export async function mutationsOf(root, act, isDone) {
  const records = [];
  const observer = new MutationObserver((batch) => records.push(...batch));
  observer.observe(root, { subtree: true, childList: true, characterData: true, attributes: true });
  await time(act, isDone);
  // Writes that trail the visible result count too.
  await new Promise((resolve) => setTimeout(resolve, 50));
  observer.disconnect();
  return records;
}
