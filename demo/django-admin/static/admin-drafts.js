// filter_horizontal sends all that stands in its right box, and keeps both boxes in SelectBox.cache.
window.BoundDraft?.adapt('.selector-chosen select', ({ id }) => {
  const { SelectBox, SelectFilter } = window;
  const field = id.replace(/_to$/, '');
  return {
    get: () =>
      Object.fromEntries(SelectBox.cache[id].map(({ value, text }) => [value, text]).sort()),
    set(chosen) {
      const all = [...SelectBox.cache[`${field}_from`], ...SelectBox.cache[id]];
      // With a choice that the server has withdrawn, the edit stays pending.
      if (!Object.keys(chosen).every((key) => all.some(({ value }) => value === key))) return;
      for (const box of [`${field}_from`, id]) {
        SelectBox.cache[box] = all.filter(({ value }) => value in chosen === (box === id));
        SelectBox.filter(box, '');
      }
      SelectFilter.refresh_icons(field);
    },
  };
});
