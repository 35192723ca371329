import { cacheGetters, defineModel } from 'bound-elements';
import { matching, pageOf, sortedBy } from './queries.js';

export function mount(stage, data) {
  const state = defineModel('stock', {
    ...data,
    get matches() {
      return matching(this);
    },
    get sorted() {
      return sortedBy(this.matches, this.key);
    },
    get shown() {
      return pageOf(this.sorted, this.page);
    },
  });
  cacheGetters(state, ['matches', 'sorted', 'shown']);
  stage.innerHTML = `<bound-scope model="stock"><p data-bound-text="matches.length"></p><table>
    <tr data-bound-each="shown" data-bound-key="id">
      <td data-bound-text="id"></td><td data-bound-text="name"></td><td data-bound-text="qty"></td>
    </tr>
  </table></bound-scope>`;
  return state;
}
