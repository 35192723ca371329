export interface CategoryData {
  id: string;
  name: string;
  children: CategoryData[];
}

export class Category {
  readonly id: string;
  readonly name: string;
  readonly children: Category[];
  open = false;
  readonly countIn: (id: string) => number;

  /** `countIn` gives the number of items that are directly in a category. */
  constructor({ id, name, children }: CategoryData, countIn: (id: string) => number) {
    this.id = id;
    this.name = name;
    this.children = children.map((child) => new Category(child, countIn));
    this.countIn = countIn;
  }

  /** The categories at the ends of its branches. Only those hold items. */
  get leaves(): Category[] {
    return this.children.length ? this.children.flatMap(({ leaves }) => leaves) : [this];
  }

  get count(): number {
    return this.leaves.reduce((sum, { id }) => sum + this.countIn(id), 0);
  }

  get toggleLabel(): string {
    return `Kinds of ${this.name}`;
  }

  toggle(): void {
    this.open = !this.open;
  }
}
