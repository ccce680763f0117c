// The verdict and the controls change their height with the mesh, and must not shift a picture under a drag.

/** Fixes the heights of the workspace and the rows above it. Returns a function that frees them. */
export function freezeLayout(): () => void {
  const rows: HTMLElement[] = [];
  for (let row = document.querySelector(".workspace"); row; row = row.previousElementSibling) {
    if (row instanceof HTMLElement) rows.push(row);
  }
  const held = rows.map((row) => ({ style: row.style, before: row.style.cssText, ...size(row) }));
  for (const { style, height, isHidden } of held) {
    style.cssText += isHidden ? "display: none" : `flex: none; height: ${height}px; align-content: start`;
  }
  return () => held.forEach(({ style, before }) => (style.cssText = before));
}

const size = (row: HTMLElement) => ({
  height: row.getBoundingClientRect().height,
  isHidden: row.getClientRects().length === 0,
});
