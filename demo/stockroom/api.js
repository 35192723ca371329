// The stockroom's REST API. It needs only Request and Response, so it runs in Node and in a page.
import { blankPicture, CATEGORIES, sampleItems } from './sample.js';

/** @typedef {import('./item.js').ItemData} ItemData */

/** An SVG could hold a script, so none is taken. */
const PHOTO_TYPE = /^image\/(jpeg|png|webp)$/;
const MAX_PHOTO_SIZE = 2_000_000;

/** @param {unknown} value */
const isText = (value) => typeof value === 'string' && !!value.trim();

/** @param {number} status */
const failure = (status) => new Response(null, { status });

/**
 * @param {(photo: Blob) => string} keepPhoto Returns the address of a photo.
 * @returns {(request: Request) => Promise<Response>}
 */
export function createApi(keepPhoto) {
  const items = new Map(sampleItems(keepPhoto).map((item) => [item.id, item]));
  /** @type {Map<number, ItemData>} */
  const deleted = new Map();
  const blankUrl = keepPhoto(blankPicture());

  /**
   * @param {ItemData} item
   * @param {Blob | undefined} photo
   */
  function errorsOf({ id, code, name, categoryId, qty, price }, photo) {
    // A deleted item keeps its code, since it may come back.
    const owner = [...items.values(), ...deleted.values()].find((each) => each.code === code);
    const isPhoto = !photo || (PHOTO_TYPE.test(photo.type) && photo.size <= MAX_PHOTO_SIZE);
    return Object.entries({
      name: !isText(name) && 'Enter a name.',
      code: isText(code)
        ? owner && owner.id !== id && `${owner.name} has this code.`
        : 'Enter a code.',
      categoryId: !isText(categoryId) && 'Choose a category.',
      qty: !(Number.isInteger(qty) && qty >= 0) && 'Enter a whole number.',
      price: !(Number.isFinite(price) && price >= 0) && 'Enter a price.',
      photo: !isPhoto && 'Use a JPEG, PNG or WebP of up to 2 MB.',
    }).filter(([, message]) => message);
  }

  /**
   * @param {Request} request
   * @param {ItemData} [old]
   */
  async function save(request, old) {
    const body = await request.formData();
    const { code, name, categoryId, qty, price } = JSON.parse(String(body.get('item')));
    const { id = items.size + deleted.size + 1, photoUrl = blankUrl } = old ?? {};
    const item = { id, code, name, categoryId, qty, price, photoUrl };
    const upload = body.get('photo');
    const photo = upload instanceof Blob ? upload : undefined;
    const errors = errorsOf(item, photo);
    if (errors.length) return Response.json(Object.fromEntries(errors), { status: 422 });
    if (photo) item.photoUrl = keepPhoto(photo);
    items.set(id, item);
    return Response.json(item, { status: old ? 200 : 201 });
  }

  /**
   * @param {number} id
   * @param {Map<number, ItemData>} from
   * @param {Map<number, ItemData>} to
   */
  function move(id, from, to) {
    // A request whose answer was lost may be sent again.
    const item = from.get(id) ?? to.get(id);
    if (!item) return failure(404);
    from.delete(id);
    to.set(id, item);
    return Response.json(item);
  }

  return async (request) => {
    const path = new URL(request.url).pathname.split('/api/').at(-1) ?? '';
    const id = Number(/\d+/.exec(path)?.[0]);
    switch (`${request.method} ${path.replace(/\d+/, ':id')}`) {
      case 'GET categories':
        return Response.json(CATEGORIES);
      case 'GET items':
        return Response.json([...items.values()]);
      case 'POST items':
        return save(request).catch(() => failure(400));
      case 'PUT items/:id':
        return items.has(id)
          ? save(request, items.get(id)).catch(() => failure(400))
          : failure(404);
      case 'DELETE items/:id':
        return move(id, items, deleted);
      case 'POST items/:id/restore':
        return move(id, deleted, items);
      default:
        return failure(404);
    }
  };
}
