// A scene's JSON in the fragment of an address: `#scene=`, then zlib data in URL-safe base64.

const MOST_BYTES = 64 * 2 ** 20;
const DAMAGED =
  "This link is cut off or damaged. Mail and chat programs break long links, so ask for it again, or for the scene as a file.";

export const hasScene = (fragment: string) => /^#?(.*&)?scene=/.test(fragment);

export async function packLink(json: string): Promise<string> {
  const packed = inSlices(new TextEncoder().encode(json)).pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  let binary = "";
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + 8192)) as string;
  }
  const data = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  // Chat programs take a final dash or underscore for punctuation.
  return `#scene=${data}${/[-_]$/.test(data) ? "&end" : ""}`;
}

export async function unpackLink(fragment: string): Promise<string> {
  // Mail wraps lines, and sentences end in punctuation.
  const data = (new URLSearchParams(fragment.replace(/^#/, "")).get("scene") ?? "")
    .slice(0, 2 * MOST_BYTES)
    .replace(/\s/g, "")
    .replace(/[.,;:!?)\]>"']{1,4}$/, "");
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (c) =>
      c.charCodeAt(0),
    );
    const reader = inSlices(bytes).pipeThrough(new DecompressionStream("deflate")).getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      size += part.value.length;
      if (size > MOST_BYTES) break;
      parts.push(part.value);
    }
  } catch {
    throw new Error(DAMAGED);
  }
  if (size > MOST_BYTES) throw new Error("Unpacked, this link is larger than the limit of 64 MB.");
  if (size === 0) throw new Error(DAMAGED);
  return new Blob(parts).text();
}

/** A browser packs or unpacks each slice whole. Small ones let the limit hold, and the page go on meanwhile. */
function inSlices(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let start = 0;
  return new ReadableStream({
    async pull(controller) {
      if (start >= bytes.length) return controller.close();
      if (start > 0 && start % 2 ** 17 === 0) await new Promise((resume) => setTimeout(resume));
      controller.enqueue(bytes.subarray(start, (start += 4096)));
    },
  });
}
