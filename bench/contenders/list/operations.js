/** The operations for any library that observes plain writes to `state.rows`. */
export const operationsOn = (state) => ({
  create(rows) {
    state.rows = rows;
  },
  append(rows) {
    state.rows.push(...rows);
  },
  select(id) {
    state.selected = id;
  },
  setLabel(at, label) {
    state.rows[at].label = label;
  },
  swap(a, b) {
    const { rows } = state;
    [rows[a], rows[b]] = [rows[b], rows[a]];
  },
  remove(at) {
    state.rows.splice(at, 1);
  },
  clear() {
    state.rows = [];
  },
});
