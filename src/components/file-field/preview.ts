// A preview is a small canvas. An <img> would keep the whole picture in memory, and its `blob:`
// address is refused under `default-src 'self'`.
import { create } from '../../element/markup.js';

/** In pixels, enough for a screen of three times the usual density. */
const WIDTH = 144;

/** One picture is decoded at a time, since a photo takes some 50 MB until it is scaled. */
let queue: Promise<unknown> = Promise.resolve();

/** Only an image element can decode an SVG. Its scripts do not run there. */
async function decodeSvg(file: File): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  await image.decode().finally(() => {
    URL.revokeObjectURL(image.src);
  });
  return image;
}

async function draw(canvas: HTMLCanvasElement, file: File): Promise<void> {
  const image = await (file.type.includes('svg') ? decodeSvg(file) : createImageBitmap(file));
  const side = Math.min(image.width, image.height) || WIDTH;
  const [width, height] = [image.width || side, image.height || side].map(
    (length) => (length * WIDTH) / side,
  ) as [number, number];
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, (WIDTH - width) / 2, (WIDTH - height) / 2, width, height);
  if ('close' in image) image.close();
}

/** A square from the middle of an image. It removes itself if the file cannot be read as one. */
export function previewOf(file: File): HTMLCanvasElement {
  const attributes = { part: 'preview', width: WIDTH, height: WIDTH };
  const canvas = create('canvas', attributes) as HTMLCanvasElement;
  queue = queue
    .then(() => draw(canvas, file))
    .catch(() => {
      canvas.remove();
    });
  return canvas;
}
