import * as Y from 'yjs';
import { yjsStore } from '../../src/integrations/yjs/index.js';
import { storeContract } from '../stores/contract.js';

storeContract('a Y.Map', () => yjsStore(new Y.Doc().getMap('data')));
storeContract('a nested Y.Map', () => yjsStore(new Y.Doc().getMap('all').set('one', new Y.Map())));
