import { nodeHandler } from '../node-handler.js';
import { createApi } from './api.js';

/** The API as a handler for Node's HTTP server. It keeps the invoice in memory. */
export const invoiceServer = (pause) => nodeHandler(createApi(new Map(), pause));
