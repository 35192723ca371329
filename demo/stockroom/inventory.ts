import { cacheGetters } from 'bound-elements';
import { Category, type CategoryData } from './category.js';
import type { Item } from './item.js';

export type Column = 'name' | 'qty' | 'price';

const PAGE_SIZE = 10;
const { compare } = new Intl.Collator('en', { numeric: true });

/** The items, and which of them the table shows. */
export class Inventory {
  items: Item[] = [];
  categories: Category[] = [];
  category: Category | null = null;
  query = '';
  column: Column = 'name';
  descending = false;
  wantedPage = 1;
  currentId = 0;

  get sorted(): Item[] {
    const { column } = this;
    const sign = this.descending ? -1 : 1;
    const order = (a: Item, b: Item) =>
      column === 'name' ? compare(a.name, b.name) : a[column] - b[column];
    return [...this.items].sort((a, b) => sign * order(a, b) || a.id - b.id);
  }

  get matches(): Item[] {
    const words = this.query.toLowerCase().split(/\s+/).filter(Boolean);
    const ids = this.category?.leaves.map(({ id }) => id);
    return this.sorted.filter(
      (item) =>
        (ids?.includes(item.categoryId) ?? true) &&
        words.every((word) => `${item.name} ${item.code}`.toLowerCase().includes(word)),
    );
  }

  get worth(): number {
    return this.matches.reduce((sum, item) => sum + item.worth, 0);
  }

  get pages(): number {
    return Math.max(1, Math.ceil(this.matches.length / PAGE_SIZE));
  }

  /** The wanted page may have gone with its last item. */
  get page(): number {
    return Math.min(this.wantedPage, this.pages);
  }

  get rows(): Item[] {
    return this.matches.slice((this.page - 1) * PAGE_SIZE, this.page * PAGE_SIZE);
  }

  /** The `aria-sort` of each column. */
  get order(): Record<Column, string | null> {
    const direction = this.descending ? 'descending' : 'ascending';
    return { name: null, qty: null, price: null, [this.column]: direction };
  }

  get counts(): Map<string, number> {
    const counts = new Map<string, number>();
    for (const { categoryId } of this.items)
      counts.set(categoryId, (counts.get(categoryId) ?? 0) + 1);
    return counts;
  }

  get categoryOptions(): { value: string; label: string; group: string }[] {
    return this.categories.flatMap(({ name: group, leaves }) =>
      leaves.map(({ id, name }) => ({ value: id, label: name, group })),
    );
  }

  setCategories(categories: CategoryData[]): void {
    const countIn = (id: string) => this.counts.get(id) ?? 0;
    this.categories = categories.map((data) => new Category(data, countIn));
    for (const category of this.categories) category.open = true;
  }

  sortBy(column: Column): void {
    this.descending = column === this.column && !this.descending;
    this.column = column;
    this.toFirstPage();
  }

  filterBy(category: Category): void {
    this.category = category;
    this.toFirstPage();
  }

  showAll(): void {
    this.category = null;
    this.toFirstPage();
  }

  toFirstPage(): void {
    this.wantedPage = 1;
  }

  turn(pages: number): void {
    this.wantedPage = Math.max(1, Math.min(this.page + pages, this.pages));
  }

  select(item: Item): void {
    this.currentId = item.id;
  }

  /** Turns to the item's page, and drops a filter that hides it. */
  reveal(item: Item): void {
    const place = () => this.matches.findIndex(({ id }) => id === item.id);
    if (place() < 0) Object.assign(this, { query: '', category: null });
    this.wantedPage = Math.floor(place() / PAGE_SIZE) + 1;
    this.select(item);
  }
}

cacheGetters(Inventory, ['sorted', 'matches', 'worth', 'rows', 'counts']);
