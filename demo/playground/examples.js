const files = import.meta.glob('../examples/*.html', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const example = (id, title, hint) => ({ id, title, hint, source: files[`../examples/${id}.html`] });

/** The gallery, in order. An example's id is the name of its file. One with an `href` is a page of its own. */
export const groups = [
  {
    name: 'Start here',
    examples: [
      example(
        'profile',
        'A form that remembers',
        'Type a name, then reload or turn on Two tabs. It is all still there, and you wrote no script.',
      ),
      example(
        'plain-form',
        'Wrap a plain form',
        'Fill it in and reload: everything comes back but the password. Join still posts the form as it always did.',
      ),
      example(
        'draft',
        'Drafts for a server’s form',
        'Edit the post and reload. Then play the server: make it fail and press Save, or change the title there.',
      ),
      example(
        'any-object',
        'Bind any object',
        'Car knows nothing of this library. Press Accelerate or drag the slider, and the label follows.',
      ),
    ],
  },
  {
    name: 'Forms',
    examples: [
      example(
        'checkout',
        'Checkout',
        'Change a quantity or add an item, and watch the total. The address is required only while it shows.',
      ),
      example(
        'settings',
        'Settings page',
        'The model follows each change, but the store waits for Save. Discard goes back to what was saved.',
      ),
      example(
        'table',
        'Editable table',
        'Turn on Two tabs. Move a row in one and edit it in the other: the edit lands on the right row.',
      ),
      example(
        'combobox',
        'Searchable choices',
        'Type “cote” under Country, search 10,000 seats, or add an interest of your own.',
      ),
      example(
        'schema',
        'From a JSON Schema',
        'Every field is generated. Add a speaker, change the kind of venue, or paste a schema of your own.',
      ),
      example(
        'undo',
        'Undo and redo',
        'Type, add and remove, then walk back. A run of typing is one step.',
      ),
    ],
  },
  {
    name: 'Whole apps',
    examples: [
      example(
        'todomvc',
        'TodoMVC',
        'Add a few todos, double-click one to edit it, and try the filters. The script is two classes, and never touches the page.',
      ),
      { id: 'invoice', title: 'Invoice', href: 'invoice/' },
      { id: 'stockroom', title: 'Stockroom', href: 'stockroom/' },
    ],
  },
  {
    name: '7GUIs',
    examples: [
      example(
        'counter',
        'Counter',
        'The button calls a method of the model, and the text follows.',
      ),
      example(
        'temperature',
        'Temperature converter',
        'Type in either field. Text that is no number leaves the other one alone.',
      ),
      example(
        'flight-booker',
        'Flight booker',
        'Choose a return flight, then spoil a date or return too early. Each rule is a getter.',
      ),
      example(
        'timer',
        'Timer',
        'Drag the slider while it runs. A longer duration starts a finished timer again.',
      ),
      example(
        'crud',
        'CRUD',
        'Filter by surname, choose someone, then update or delete them. The list box takes its options from a getter.',
      ),
      example(
        'circle-drawer',
        'Circle drawer',
        'Click to draw, click a circle to adjust it, then undo. One <circle> in the markup is repeated for all of them.',
      ),
      example(
        'cells',
        'Cells',
        'Double-click a cell and write =B2*2 or =SUM(B0:B1). Only the cells that depend on a change are worked out again.',
      ),
    ],
  },
  {
    name: 'Make it yours',
    examples: [
      example(
        'map',
        'A form on a Map',
        'Any dictionary can be the store. Edit a field and see the Map receive plain values.',
      ),
      example(
        'languages',
        'Numbers and dates',
        'Type 1,5 under Preis, then 1.5: German is never misread. The Price field follows the Language switch.',
      ),
      example(
        'status-bar',
        'A fading status bar',
        'A subclass overrides clearMessage with an async fade. Press Send again during the fade: the newer message stays.',
      ),
    ],
  },
];

export const examples = groups.flatMap((group) => group.examples).filter(({ href }) => !href);
