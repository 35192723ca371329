// IndexedDB holds the files, the drafts that localStorage has no room for, and a copy of the others:
// Chromium may hold a write to localStorage back for a minute, which a killed browser loses.
import { toError } from '../../models/report.js';
import { onPage } from '../../page/presence.js';
import { PREFIX, type DraftRecord } from './format.js';

/** The files of each file input's edit, by that edit's value. */
export type Files = Map<string, File[]>;

/** WebKit stores no files in a private window, but it does store their bytes. */
type StoredFile = File | { name: string; type: string; lastModified: number; bytes: ArrayBuffer };

async function toBytes(file: File): Promise<StoredFile> {
  const { name, type, lastModified } = file;
  return { name, type, lastModified, bytes: await file.arrayBuffer() };
}

const toFile = (stored: StoredFile) =>
  stored instanceof File ? stored : new File([stored.bytes], stored.name, stored);

const DATABASE = 'bound-drafts';
const STORE = 'drafts';

/** A browser's storage can hang, and only files are worth waiting for any longer, in milliseconds. */
const TIMEOUT = 5000;

let database: Promise<IDBDatabase> | undefined;

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => {
      request.result.createObjectStore(STORE).createIndex('expires', 'expires');
    };
    request.onsuccess = () => {
      const { result } = request;
      const close = () => {
        result.close();
        database = undefined;
      };
      result.onversionchange = result.onclose = close;
      // WebKit's connection is dead after Back.
      onPage('gone', close, { once: true });
      resolve(result);
    };
    request.onerror = () => {
      reject(toError(request.error));
    };
  });
}

/** Resolves to what `work` returns, once its transaction has committed. */
async function transact<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => T) {
  const opened = await (database ??= open()).catch((error: unknown) => {
    database = undefined;
    throw error;
  });
  const transaction = opened.transaction(STORE, mode);
  const result = work(transaction.objectStore(STORE));
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => {
      reject(transaction.error ?? new Error('IndexedDB gave up a write.'));
    };
  });
  return result;
}

const promptly = <T>(work: Promise<T>) =>
  new Promise<T>((resolve, reject) => {
    work.then(resolve, reject);
    setTimeout(reject, TIMEOUT, new Error('IndexedDB does not answer.'));
  });

const startingWith = (prefix: string) => IDBKeyRange.bound(prefix, `${prefix}\uffff`);

function withKeys(request: IDBRequest<IDBValidKey[]>, use: (keys: string[]) => void): void {
  request.onsuccess = () => {
    use(request.result as string[]);
  };
}

/** Opening the database would make it, also on a site that has no use for drafts. */
export const hasDatabase = async (): Promise<boolean> =>
  (await indexedDB.databases()).some(({ name }) => name === DATABASE);

/** The copies of the drafts whose keys start with `prefix`. Their files go into `files`. */
export async function readBackups(prefix: string, files?: Files) {
  const range = startingWith(prefix);
  const [keys, values] = await promptly(
    transact('readonly', (store) => [store.getAllKeys(range), store.getAll(range)] as const),
  );
  const records = new Map<string, DraftRecord>();
  (keys.result as string[]).forEach((key, at) => {
    const value: unknown = values.result[at];
    if (Array.isArray(value))
      files?.set(key.slice(key.indexOf('\n') + 1), (value as StoredFile[]).map(toFile));
    else records.set(key, value as DraftRecord);
  });
  return records;
}

/** Files have keys of their own after the draft's, so that each is written only once. */
function put(key: string, record: DraftRecord, files: Map<string, StoredFile[]>): Promise<void> {
  const wanted = new Map(record.edits.map(({ value }) => [`${key}\n${value}`, files.get(value)]));
  return transact('readwrite', (store) => {
    store.put(record, key);
    withKeys(store.getAllKeys(startingWith(`${key}\n`)), (stored) => {
      for (const each of stored) if (!wanted.delete(each)) store.delete(each);
      for (const [each, list] of wanted) if (list) store.put(list, each);
    });
  });
}

export async function writeBackup(key: string, record: DraftRecord, files: Files = new Map()) {
  const values = record.edits.map(({ value }) => value).filter((value) => files.has(value));
  if (!values.length) return promptly(put(key, record, files));
  return put(key, record, files).catch(async () => {
    const copies = new Map<string, StoredFile[]>();
    for (const value of values)
      copies.set(value, await Promise.all(files.get(value)?.map(toBytes) ?? []));
    return put(key, record, copies);
  });
}

/** Removes the drafts whose keys `match`, with their files, and stores `mark` in the same step. */
export function removeBackups(
  match: (key: string) => boolean,
  mark?: [time: number, key: string],
): Promise<void> {
  return transact('readwrite', (store) => {
    withKeys(store.getAllKeys(startingWith(PREFIX)), (keys) => {
      for (const key of keys) if (match(key)) store.delete(startingWith(key));
    });
    if (mark) store.put(...mark);
  });
}

/** The version of each copy that has expired, by key. */
export async function expiredBackups(): Promise<Map<string, number | undefined>> {
  const range = IDBKeyRange.upperBound(Date.now());
  const [keys, records] = await transact('readonly', (store) => {
    const index = store.index('expires');
    return [index.getAllKeys(range), index.getAll(range) as IDBRequest<DraftRecord[]>] as const;
  });
  return new Map((keys.result as string[]).map((key, at) => [key, records.result[at]?.written]));
}
