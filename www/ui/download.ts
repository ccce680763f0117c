/** Hands the user a file. */
export function download(name: string, contents: BlobPart, type: string) {
  // Excel reads a CSV file as UTF-8 only if it starts with a byte-order mark.
  const parts = type === "text/csv" ? ["\ufeff", contents] : [contents];
  const href = URL.createObjectURL(new Blob(parts, { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
