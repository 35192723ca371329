import { effect, observable, persist } from 'bound-elements';

export async function open(data, kind) {
  const model = observable(data);
  const persistence = persist(model, `${kind}:bench`);
  await persistence.ready;

  // Watching the state times the autosave, which flush() would take the place of.
  let waiting;
  effect(() => {
    if (persistence.state === 'saved') waiting?.resolve();
    else if (persistence.error) waiting?.reject(persistence.error);
  });
  return {
    set(key, value) {
      model[key] = value;
    },
    saved: () => new Promise((resolve, reject) => (waiting = { resolve, reject })),
  };
}
