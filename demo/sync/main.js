import { defineModel, effect } from 'bound-elements';
import { yjsStore } from 'bound-elements/yjs';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';

const doc = new Y.Doc();
document.querySelector('#trip').store = yjsStore(doc.getMap('trip'));

const options = new URLSearchParams(location.search);
const provider = new WebsocketProvider(
  `ws://${location.host}`,
  options.get('room') ?? 'trip',
  doc,
  {
    connect: false,
    // Windows of one browser would otherwise talk directly, and not as separate devices do.
    disableBc: true,
  },
);

const network = defineModel('network', { online: !options.has('offline'), synced: false });
provider.on('sync', (synced) => (network.synced = synced));
effect(() => {
  if (network.online) provider.connect();
  else provider.disconnect();
});

document.querySelector('#connection').bind(() => {
  if (!network.online) return 'Offline: edits wait here';
  return network.synced ? 'In sync' : 'Connecting…';
});
