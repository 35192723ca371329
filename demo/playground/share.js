const PREFIX = '#code=';
/** A short link can inflate to far more than the editor can hold. */
const MAX_LENGTH = 500_000;

export const carriesCode = (hash) => hash.startsWith(PREFIX);

/** A URL fragment that holds `source`. Browsers never send a fragment to the server. */
export async function toHash(source) {
  const stream = new Blob([source]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The source in a fragment. Rejects if that is damaged or too long. */
export async function fromHash(hash) {
  const base64 = hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
  const reader = new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let source = '';
  for (let chunk; !(chunk = await reader.read()).done;) {
    source += chunk.value;
    if (source.length > MAX_LENGTH) throw new RangeError('The shared code is too long.');
  }
  return source;
}
