import '@material/web/textfield/outlined-text-field.js';

export const field = ({ name, label, value }) =>
  `<md-outlined-text-field name="${name}" label="${label}" value="${value}"></md-outlined-text-field>`;
