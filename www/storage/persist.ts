let hasAsked = false;

/** Asks the browser not to erase this site's storage. Firefox asks the user in turn, so it waits for real work. */
export function askToPersist() {
  if (hasAsked || !isSecureContext) return;
  hasAsked = true;
  // The answer changes nothing that the page could do.
  navigator.storage.persist().catch(() => {});
}
