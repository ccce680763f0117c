// What one tab keeps in sessionStorage across a reload. Unlike the database, it can be written as the page closes.

const KEY = "ldg-lab/tab";

export interface Tab {
  /** The scene's id in the database. */
  id: string;
  /** The scene itself, if it is small. */
  text?: string;
  /** Whether `text` is work that has not reached the database. The key is stored, so it keeps its name. */
  isUnshelved?: boolean;
}

export function readTab(): Tab | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(KEY) ?? "null") as Tab | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Tells whether the scene itself is now remembered. */
export function writeTab(tab: Tab): boolean {
  try {
    // If there is no room for the new scene, an old one must not come back in its place.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify(tab));
    return tab.text !== undefined;
  } catch {
    return false;
  }
}
