import { defineModel } from 'bound-elements';

/** `branch` is the markup that uses the template "node" for each of `children`. */
export const treeWith = (branch) => (stage, root) => {
  defineModel('tree', root);
  stage.innerHTML = `<template id="node"><div><b data-bound-text="name"></b>${branch}</div></template>
    <bound-scope model="tree">${branch}</bound-scope>`;
};
