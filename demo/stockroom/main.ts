// For browsers that lack `commandfor`, by which a button opens the dialog.
import 'invokers-polyfill';
import { defineModel } from 'bound-elements';
import { Stockroom } from './stockroom.js';

await defineModel('stockroom', new Stockroom()).load();
