// A contender exports `field({ name, label, value })`, the HTML of one field. One that binds also
// exports `mount(stage, html, data)`.
import { time } from './clock.js';
import { composedNodes, inputOf } from './composed.js';
import { offHeap } from './strings.js';

function mountUnbound(stage, html) {
  stage.innerHTML = html;
}

const shows = (element, { label, value }) =>
  element !== undefined &&
  inputOf(element)?.value === value &&
  [...composedNodes(element)].some((node) => node instanceof Text && node.data.trim() === label);

export default function fields({ field, mount = mountUnbound }, stage, { size }) {
  const wanted = Array.from({ length: size }, (_, at) => ({
    name: `f${at}`,
    label: `Field ${at}`,
    value: `Value ${at}`,
  }));
  const data = Object.fromEntries(wanted.map(({ name, value }) => [name, value]));
  const html = offHeap(
    `<form>${wanted.map((each) => `<div>${field(each)}</div>`).join('')}</form>`,
  );

  function isDone() {
    const elements = stage.querySelectorAll('form > div');
    return wanted.every((each, at) => shows(elements[at], each));
  }

  return {
    async mount() {
      return { mount: await time(() => mount(stage, html, data), isDone, { layout: true }) };
    },
  };
}
