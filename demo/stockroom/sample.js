// The made-up stock that the server starts with.

/** Each kind of item, with its usual price and its outline in a square of 48. */
const KINDS = [
  {
    name: 'Teapot',
    price: 34,
    outline: 'M15 20h17q4 14-4 16h-9q-8-2-4-16zM19 20q4-7 9 0M33 23q8 0 0 9M14 29q-4-1-6-8',
  },
  { name: 'Kettle', price: 48, outline: 'M17 21h14l3 15H14zM18 21q6-16 12 0M15 29l-6-6' },
  { name: 'Cup', price: 9, outline: 'M12 19h20q0 13-10 13T12 19zM32 21q8 1-2 7M11 36h23' },
  { name: 'Mug', price: 12, outline: 'M13 14h17v19q0 2-2 2H15q-2 0-2-2zM30 18q12 5 0 11' },
  { name: 'Bowl', price: 15, outline: 'M10 20h28q-1 11-10 13v2h-8v-2q-9-2-10-13z' },
  { name: 'Plate', price: 14, outline: 'M11 24a13 13 0 1 0 0-.1M17 24a7 7 0 1 0 0-.1' },
  { name: 'Jar', price: 8, outline: 'M17 12h14v5H17zM17 17l-3 4v15h20V21l-3-4M20 27h8' },
  { name: 'Bottle', price: 11, outline: 'M21 10h6v8l4 5v15H17V23l4-5zM17 28h14' },
  { name: 'Vase', price: 27, outline: 'M18 11h12q-5 6 1 13t-2 13H19q-8-6-2-13t1-13z' },
  { name: 'Lamp', price: 62, outline: 'M18 11h12l5 14H13zM24 25v12M18 37h12' },
];

const COLOURS = Object.entries({
  Amber: 38,
  Coral: 8,
  Fern: 130,
  Indigo: 240,
  Lagoon: 180,
  Olive: 70,
  Plum: 300,
  Rose: 340,
  Sky: 205,
  Violet: 270,
});
const RANGES = 'Alder Birch Cove Dune Elm Fjord Grove Heath Isle Juniper'.split(' ');
const SIZES = ['mini', 'small', 'medium', 'large', 'grand'];

/**
 * @param {string} name
 * @param {import('./category.js').CategoryData[]} children
 */
const category = (name, ...children) => ({ id: name.toLowerCase(), name, children });

export const CATEGORIES = [
  category(
    'Kitchen',
    category('Brewing', category('Teapots'), category('Kettles')),
    category('Storage', category('Jars'), category('Bottles')),
  ),
  category(
    'Table',
    category('Drinking', category('Cups'), category('Mugs')),
    category('Bowls'),
    category('Plates'),
  ),
  category('Home', category('Vases'), category('Lamps')),
];

/**
 * @param {string} outline
 * @param {number} hue
 */
function pictureOf(outline, hue) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 48 48">
    <path d="M0 0h48v48H0z" fill="hsl(${hue} 60% 90%)"/>
    <path d="${outline}" fill="hsl(${hue} 55% 76%)" stroke="hsl(${hue} 45% 30%)" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"/>
  </svg>`;
  return new Blob([svg], { type: 'image/svg+xml' });
}

/** For an item that is saved with no photo. */
export const blankPicture = () =>
  pictureOf('M12 18l12-6 12 6v13l-12 6-12-6zM12 18l12 6 12-6M24 24v13', 225);

/**
 * 5,000 items, the same each time.
 *
 * @param {(photo: Blob) => string} keepPhoto
 * @returns {import('./item.js').ItemData[]}
 */
export function sampleItems(keepPhoto) {
  let id = 0;
  return KINDS.flatMap(({ name, price, outline }) =>
    COLOURS.flatMap(([colour, hue]) => {
      const photoUrl = keepPhoto(pictureOf(outline, hue));
      return RANGES.flatMap((range) =>
        SIZES.map((size, step) => ({
          id: ++id,
          code: `${name.slice(0, 3).toUpperCase()}-${String(id).padStart(4, '0')}`,
          name: `${range} ${size} ${name.toLowerCase()}, ${colour.toLowerCase()}`,
          categoryId: `${name.toLowerCase()}s`,
          qty: (id * id * 31 + id * 17) % 139,
          price: Math.round(price * (6 + 2 * step + (id % 3)) * 0.2) / 2,
          photoUrl,
        })),
      );
    }),
  );
}
