import type { CategoryData } from './category.js';
import type { Item, ItemData } from './item.js';

/** The built playground is static files, so there the server's code runs in the page. */
export const hasNoServer: boolean = import.meta.env.VITE_STATIC_SITE;

async function createStandIn(): Promise<(request: Request) => Promise<Response>> {
  const { createApi } = await import('./api.js');
  return createApi((photo) => URL.createObjectURL(photo));
}

const send = hasNoServer ? await createStandIn() : fetch;

/** The server will not take these values. Its `errors` are by name. */
export class Refusal extends Error {
  readonly errors: Record<string, string>;

  constructor(errors: Record<string, string>) {
    super('The server refused the item.');
    this.errors = errors;
  }
}

async function ask<Answer>(method: string, path: string, body?: FormData): Promise<Answer> {
  const response = await send(new Request(`api/${path}`, { method, body: body ?? null }));
  if (response.status === 422) throw new Refusal(await response.json());
  if (!response.ok) throw new Error(`the server answered with error ${response.status}.`);
  return response.json();
}

export const loadCategories = () => ask<CategoryData[]>('GET', 'categories');
export const loadItems = () => ask<ItemData[]>('GET', 'items');
export const deleteItem = ({ id }: Item) => ask<ItemData>('DELETE', `items/${id}`);
export const restoreItem = ({ id }: Item) => ask<ItemData>('POST', `items/${id}/restore`);

export function saveItem({ photo, ...item }: ItemData & Pick<Item, 'photo'>): Promise<ItemData> {
  const body = new FormData();
  body.set('item', JSON.stringify(item));
  if (photo) body.set('photo', photo);
  return item.id ? ask('PUT', `items/${item.id}`, body) : ask('POST', 'items', body);
}
