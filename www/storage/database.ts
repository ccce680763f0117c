// The scenes that this browser keeps, in IndexedDB. Summaries lie apart, so that listing them is cheap.

export interface Summary {
  id: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** Whether the user drew or typed any of it. Work stays until the user deletes it. */
  isWork: boolean;
  dimension: number;
  cells: number;
  /** An SVG path in a box of 100 by 100, for a small flat mesh. */
  outline?: string;
}

/** Of the scenes that were only looked at, this many are kept. */
const MOST_UNEDITED = 8;

let opening: Promise<IDBDatabase> | undefined;

const asError = (cause: DOMException | null) => cause ?? new Error("The browser's storage failed.");

function database(): Promise<IDBDatabase> {
  opening ??= new Promise<IDBDatabase>((resolve, reject) => {
    const request = indexedDB.open("ldg-lab", 1);
    request.onupgradeneeded = () => {
      request.result.createObjectStore("summaries", { keyPath: "id" });
      request.result.createObjectStore("scenes");
    };
    request.onsuccess = () => {
      const opened = request.result;
      opened.onversionchange = opened.onclose = () => {
        opened.close();
        opening = undefined;
      };
      resolve(opened);
    };
    request.onerror = () => reject(asError(request.error));
  }).catch((error: unknown) => {
    // The failure may pass, so the next use tries again.
    opening = undefined;
    throw error;
  });
  return opening;
}

/** The result of the request that `use` returns, once the whole transaction has succeeded. */
async function transact<T>(
  mode: IDBTransactionMode,
  use: (summaries: IDBObjectStore, scenes: IDBObjectStore) => IDBRequest,
): Promise<T> {
  const transaction = (await database()).transaction(["summaries", "scenes"], mode);
  const request = use(transaction.objectStore("summaries"), transaction.objectStore("scenes"));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result as T);
    transaction.onabort = () => reject(asError(transaction.error));
  });
}

/** The latest first. */
export async function summaries(): Promise<Summary[]> {
  const all = await transact<Summary[]>("readonly", (summaries) => summaries.getAll());
  return all.sort((a, b) => b.savedAt - a.savedAt);
}

export const savedText = (id: string) =>
  transact<string | undefined>("readonly", (_, scenes) => scenes.get(id));

export function saveScene(summary: Summary, text: string): Promise<unknown> {
  return transact("readwrite", (summaries, scenes) => {
    scenes.put(text, summary.id);
    return summaries.put(summary);
  });
}

export function deleteScene(id: string): Promise<unknown> {
  return transact("readwrite", (summaries, scenes) => {
    scenes.delete(id);
    return summaries.delete(id);
  });
}

export async function deleteOldUnedited() {
  const unedited = (await summaries()).filter(({ isWork }) => !isWork);
  await Promise.all(unedited.slice(MOST_UNEDITED).map(({ id }) => deleteScene(id)));
}
