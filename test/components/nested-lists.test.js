import { expect } from 'chai';
import fc from 'fast-check';
import { observable } from '../../src/index.js';
import { mount, tick } from '../support/dom.js';
import { runs } from '../support/runs.js';

class Group {
  constructor(name) {
    this.name = name;
  }
  items = [1, 2, 3];
  get odd() {
    return this.items.filter((item) => item % 2);
  }
}

const MARKUP = (outer) => `<bound-list path="${outer}"><template><p><b data-bound-text="name"></b
  ><bound-list path="odd"><template><i data-bound-text="$item"></i></template></bound-list
  ><bound-list path="items"><template><bound-label path="$index"></bound-label></template></bound-list
  ></p></template></bound-list>`;

const CHANGES = {
  addItem: ({ groups }, at) => groups[at]?.items.push(5),
  replaceItems: ({ groups }, at) => groups[at] && (groups[at].items = [7, 8]),
  removeGroup: ({ groups }, at) => groups.splice(at, 1),
  addGroup: ({ groups }, at) => groups.splice(at, 0, new Group('n')),
  hideGroup: ({ groups }, at) => groups[at] && (groups[at].name = ''),
  reverse: ({ groups }) => groups.reverse(),
  replaceGroups: (model, at) => (model.groups = model.groups.slice(at)),
};

describe('lists inside rows', () => {
  for (const outer of ['groups', 'named']) {
    it(`show the model after any changes to inner and outer "${outer}" at once`, async () => {
      const change = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.nat(2));
      const rounds = fc.array(fc.array(change, { minLength: 2, maxLength: 4 }), { maxLength: 3 });
      const property = fc.asyncProperty(rounds, async (each) => {
        const model = observable({
          groups: ['a', 'b', 'c'].map((name) => new Group(name)),
          get named() {
            return this.groups.filter(({ name }) => name);
          },
        });
        const { box } = await mount(MARKUP(outer), { model });
        for (const changes of each) {
          for (const [name, at] of changes) CHANGES[name](model, at);
          await tick();
          const texts = model[outer].flatMap(({ name, odd, items }) => [
            name,
            ...odd,
            ...items.keys(),
          ]);
          expect(box.textContent).to.equal(texts.join(''));
        }
        box.remove();
      });
      await fc.assert(property, { seed: 7, numRuns: runs(50) });
    }).timeout(30_000);
  }
});
