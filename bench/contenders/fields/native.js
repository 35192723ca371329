export const field = ({ name, label, value }) =>
  `<label>${label} <input name="${name}" value="${value}"></label>`;
