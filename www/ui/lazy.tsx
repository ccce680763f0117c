import { signal } from "@preact/signals";
import type { ComponentType } from "preact";

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const loaded = signal<ComponentType<Props> | "failed" | undefined>(undefined);
  let loading: Promise<unknown> | undefined;
  return function Lazy(props: Props) {
    loading ??= load().then(
      (component) => (loaded.value = component),
      () => (loaded.value = "failed"),
    );
    const Loaded = loaded.value;
    if (!Loaded) return <span class="loading" aria-busy="true" />;
    if (Loaded !== "failed") return <Loaded {...props} />;
    return (
      <p role="alert">
        This part of the lab could not be loaded. Check the connection, then reload the page.
      </p>
    );
  };
}
