import { BoundForm, type BoundSubmitEvent } from 'bound-elements';
import * as client from './client.js';
import { Inventory } from './inventory.js';
import { Item } from './item.js';

/** The inventory, and what the user can do to it on the server. */
export class Stockroom extends Inventory {
  readonly hasNoServer = client.hasNoServer;
  /** On a phone, the categories start folded away. */
  readonly isWide = matchMedia('(width >= 52rem)').matches;
  state: 'loading' | 'ready' | 'failed' = 'loading';
  /** The record of the dialog, whose form edits a copy of it. */
  editing: Item | null = null;
  /** What Undo brings back, the last one first. */
  deleted: Item[] = [];
  busy = false;
  news = '';

  get canUndo(): boolean {
    return this.deleted.length > 0 && !this.busy;
  }

  get undoLabel(): string {
    return `Undo delete of ${this.deleted.at(-1)?.name ?? ''}`;
  }

  async load(): Promise<void> {
    this.state = 'loading';
    try {
      const [categories, items] = await Promise.all([client.loadCategories(), client.loadItems()]);
      this.setCategories(categories);
      this.items = items.map((data) => Object.assign(new Item(), data));
      this.state = 'ready';
    } catch {
      this.state = 'failed';
    }
  }

  add(): void {
    this.editing = Object.assign(new Item(), { categoryId: this.category?.leaves[0]?.id ?? '' });
  }

  edit(item: Item): void {
    item.photo = null;
    this.editing = item;
  }

  /** The dialog listens for its form's submit, so the event brings both along. */
  save(_: unknown, { detail, target: form, currentTarget: dialog }: BoundSubmitEvent<Item>): void {
    const item = this.editing;
    if (!item || !(form instanceof BoundForm) || !(dialog instanceof HTMLDialogElement)) return;
    const send = async () => {
      try {
        const isNew = !item.id;
        Object.assign(item, await client.saveItem(detail.data));
        if (isNew) this.items.push(item);
        this.reveal(item);
        this.news = `Saved ${item.name}.`;
        // The user may have closed the dialog, and opened it for another item.
        if (this.editing?.id === item.id) dialog.close();
      } catch (error) {
        if (!(error instanceof client.Refusal)) throw error;
        form.setErrors(error.errors);
      }
    };
    detail.waitUntil(send());
  }

  async remove(item: Item, { detail: clicks }: MouseEvent): Promise<void> {
    // The second click of a double click would meet the row that has moved up.
    if (clicks > 1) return;
    await this.attempt(`${item.name} was not deleted.`, async () => {
      await client.deleteItem(item);
      this.items = this.items.filter(({ id }) => id !== item.id);
      this.deleted.push(item);
      this.news = `Deleted ${item.name}.`;
    });
  }

  async undo(): Promise<void> {
    const item = this.deleted.at(-1);
    if (!item) return;
    await this.attempt(`${item.name} was not brought back.`, async () => {
      await client.restoreItem(item);
      this.deleted.pop();
      this.items.push(item);
      this.reveal(item);
      this.news = `${item.name} is back.`;
    });
  }

  /** Runs one change at a time, and tells of its failure. */
  private async attempt(failure: string, change: () => Promise<void>): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    await change().catch(() => (this.news = `${failure} Try again.`));
    this.busy = false;
  }
}
