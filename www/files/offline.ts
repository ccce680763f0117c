// Starts the service worker that keeps the site for use without a network.
import { outcome, failure, isEmpty } from "../state/results";

/** It fetches the whole site, so it waits this many milliseconds after the first picture. */
const DELAY = 1500;

export function prepareForOffline() {
  if (import.meta.env.MODE !== "production") return;
  let isStarted = false;
  const register = async () => navigator.serviceWorker.register("service-worker.js");
  const start = (hasShown: unknown) => {
    if (!hasShown || isStarted) return;
    isStarted = true;
    // Without HTTPS, or with storage blocked, the lab simply needs its network.
    setTimeout(() => void register().catch(() => {}), DELAY);
  };
  for (const shown of [outcome, failure, isEmpty]) shown.subscribe(start);
}
