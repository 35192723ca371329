import { buffer } from 'node:stream/consumers';

/** Makes a handler for Node's HTTP server of an API that takes a Request and gives a Response. */
export const nodeHandler = (api) => async (request, response) => {
  const { method, url, headers } = request;
  // A page that is left during a send never finishes its body.
  const bytes = await buffer(request).catch(() => undefined);
  const body = bytes?.length ? bytes : undefined;
  const answer = await api(new Request(`http://${headers.host}${url}`, { method, headers, body }));
  response.writeHead(answer.status, Object.fromEntries(answer.headers));
  response.end(new Uint8Array(await answer.arrayBuffer()));
};
