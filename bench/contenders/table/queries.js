// What both contenders derive, each in its own cache.
export const PAGE_SIZE = 50;

export const matching = ({ items, search }) => items.filter(({ name }) => name.includes(search));

export const sortedBy = (items, key) =>
  items.toSorted((a, b) => (a[key] < b[key] ? -1 : a[key] > b[key] ? 1 : 0));

export const pageOf = (items, page) => items.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
