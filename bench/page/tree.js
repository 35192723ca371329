// A contender exports `mount(stage, root)`, which shows a `<b>` with the name of each node below `root`.
import { time } from './clock.js';

const BRANCHES = 5;

export default function tree(contender, stage, { size }) {
  return {
    async mount() {
      const nodes = Array.from({ length: size + 1 }, (_, at) => ({
        name: `Node ${at}`,
        children: [],
      }));
      for (let at = 1; at <= size; at++)
        nodes[Math.floor((at - 1) / BRANCHES)].children.push(nodes[at]);
      const isDone = () =>
        [...stage.querySelectorAll('b')].filter((name) => name.textContent).length === size;
      return { mount: await time(() => contender.mount(stage, nodes[0]), isDone) };
    },
  };
}
