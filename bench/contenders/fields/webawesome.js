import '@awesome.me/webawesome/dist/components/input/input.js';
import '@awesome.me/webawesome/dist/styles/themes/default.css';

export const field = ({ name, label, value }) =>
  `<wa-input name="${name}" label="${label}" value="${value}"></wa-input>`;
