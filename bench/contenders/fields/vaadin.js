import '@vaadin/text-field';

export const field = ({ name, label, value }) =>
  `<vaadin-text-field name="${name}" label="${label}" value="${value}"></vaadin-text-field>`;
