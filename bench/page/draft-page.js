// Drafts on a busy page. A contender exports `prepare(name, html)`, as for draft.js.
import { assert, time, timeShort } from './clock.js';
import { median } from './statistics.js';
import { keyHolding, type } from './typing.js';

const ROUNDS = 5;

export default function draftPage(contender, stage, { count }) {
  const times = (make) => Array.from({ length: count }, (_, at) => make(at));

  async function medianOf(measure) {
    const results = [];
    while (results.length < ROUNDS) results.push(await measure(results.length));
    return median(results);
  }

  /** Applies an edit of every control, each in conflict with the server's value. */
  async function applyOnce(round) {
    const show = async (value) => {
      const fields = times((at) => `<label>Field <input name="f${at}" value="${value}"></label>`);
      stage.replaceChildren(contender.prepare(`round ${round}`, `<form>${fields.join('')}</form>`));
      await stage.firstChild.ready;
      return [stage.firstChild, [...stage.querySelectorAll('input')]];
    };
    for (const input of (await show('Old'))[1]) type(input, 'Mine')();
    const [element, inputs] = await show('Theirs');
    assert(element.pending.length === count, 'Not every edit was pending.');
    return time(
      () => element.restore(),
      () => inputs.every(({ value }) => value === 'Mine'),
    );
  }

  return {
    /** 100 changes outside every form, each delivered to the observers by itself. */
    async unrelated() {
      const drafts = times((at) => contender.prepare(`n${at}`, '<form><input name="a"></form>'));
      const clock = document.createElement('p');
      stage.append(...drafts, clock);
      await Promise.all(drafts.map(({ ready }) => ready));
      let ticks = 0;
      const tick = async () => {
        for (let at = 0; at < 100; at++) await (clock.innerHTML = `<b>${++ticks}</b>`);
      };
      const next = () => ({ act: tick, isDone: () => ticks % 100 === 0 });
      return { unrelated: await timeShort(next, 10) };
    },
    async rowKeystroke() {
      const items = times((at) => ({ name: `The name of row ${at}` }));
      const element = contender.prepare(
        'list',
        `<bound-form><script type="application/json">${JSON.stringify({ items })}</script><form>
        <bound-list path="items"><template><p><input name="name"></p></template></bound-list></form></bound-form>`,
      );
      await stage.appendChild(element).ready;
      const input = stage.querySelectorAll('input')[count / 2];
      for (const text of ['First key', 'Second key'])
        await time(type(input, text), () => keyHolding(text));
      let typed = 0;
      const next = () => {
        const text = `Typed ${typed++} x`;
        return { act: type(input, text), isDone: () => keyHolding(text) };
      };
      return { rowKeystroke: await timeShort(next, 100) };
    },
    apply: async () => ({ apply: await medianOf(applyOnce) }),
  };
}
