// Whether this tab was ended in the middle of a large solve. Storage that fails is reported by the autosave.

const KEY = "ldg-lab/solving";

export function wasSolving(): boolean {
  try {
    return sessionStorage.getItem(KEY) !== null;
  } catch {
    return false;
  }
}

export function noteSolving(isSolving: boolean) {
  try {
    if (isSolving) sessionStorage.setItem(KEY, "true");
    else sessionStorage.removeItem(KEY);
  } catch {
    // The next start will solve the scene, as any other does.
  }
}
