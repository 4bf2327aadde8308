/**
 * Puts browser-storage.json back into a browser, on the app's origin. Reload afterwards.
 * It is self-contained, so `page.evaluate(seed, dump)` can run it.
 */
export async function seed({ localStorage: items, databases }) {
  const revive = async (value) => {
    if (value?.key?.$key) {
      const { $key, algorithm, usages } = value.key;
      const bytes = Uint8Array.from($key.match(/../g), (pair) => parseInt(pair, 16));
      return { ...value, key: await crypto.subtle.importKey('raw', bytes, algorithm, false, usages) };
    }
    if (value?.$blob === undefined) return value;
    const { $blob, name, type, lastModified } = value;
    const parts = [Uint8Array.from(atob($blob), (letter) => letter.charCodeAt(0))];
    return name ? new File(parts, name, { type, lastModified }) : new Blob(parts, { type });
  };
  for (const [key, value] of Object.entries(items)) localStorage.setItem(key, value);
  for (const { name, version, stores } of databases) {
    const database = await new Promise((resolve, reject) => {
      const request = indexedDB.open(name, version);
      request.onupgradeneeded = () => {
        for (const store of Object.keys(stores)) request.result.createObjectStore(store);
      };
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
    const entries = [];
    for (const [store, records] of Object.entries(stores)) {
      for (const [key, value] of records) entries.push([store, key, await revive(value)]);
    }
    await new Promise((resolve, reject) => {
      const transaction = database.transaction(Object.keys(stores), 'readwrite');
      for (const [store, key, value] of entries) transaction.objectStore(store).put(value, key);
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    database.close();
  }
}
