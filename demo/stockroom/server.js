import { nodeHandler } from '../node-handler.js';
import { createApi } from './api.js';

/** The API as a handler for Node's HTTP server. It keeps the stock and its photos in memory. */
export function stockroomServer() {
  const photos = [];
  const api = createApi((photo) => `api/photos/${photos.push(photo) - 1}`);
  return nodeHandler((request) => {
    const photo = photos[/\/api\/photos\/(\d+)$/.exec(request.url)?.[1]];
    const headers = { 'x-content-type-options': 'nosniff' };
    return photo ? new Response(photo, { headers }) : api(request);
  });
}
