const { defineModel, effect } = window.BoundElements;

const find = (selector) => document.querySelector(selector);
const trip = defineModel('trip', { place: 'Oslo', items: [{ name: 'Boots' }] });

effect(() => {
  find('output').value = `${trip.place}: ${trip.items.map((item) => item.name).join(', ')}`;
  find('#destination').value = trip.place;
});
find('#destination').oninput = (event) => (trip.place = event.target.value);
find('#towel').onclick = () => trip.items.push({ name: 'Towel' });
find('#locked').onchange = (event) => (find('[name=place]').disabled = event.target.checked);

// A field that is bound to nothing is an ordinary control.
const nights = find('#nights');
const countSocks = () => (find('#socks').textContent = `Socks to pack: ${nights.value + 1}`);
nights.oninput = countSocks;
find('#week').onclick = () => {
  nights.value = 7;
  countSocks();
};
countSocks();
