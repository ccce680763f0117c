// A lesson file's bytes as text.

export const MOST_BYTES = 2 ** 20;

export function checkSize(bytes: number) {
  if (bytes > MOST_BYTES) throw new Error("A lesson may be 1 MB at most.");
}

/** A lesson begins with ASCII, so a zero byte gives UTF-16 away even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

export function decode(bytes: Uint8Array): string {
  checkSize(bytes.length);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
  const line = text.split("\n").findIndex((line) => line.includes("\ufffd") || line.includes("\0"));
  if (line >= 0) throw new Error(`Line ${line + 1} is not text in UTF-8. Save the file in that encoding.`);
  // An example that is copied from a web page may have no-break spaces where YAML needs plain ones.
  return text.replace(/^[ \u00a0-]+|:\u00a0/gm, (gap) => gap.replaceAll("\u00a0", " "));
}
