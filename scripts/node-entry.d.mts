// The package's public face. The module's other exports serve the page, and their types would demand a browser.

/** Solves the scene's problem and returns the report as JSON. Throws an `Error` on bad input. */
export function solve(sceneJson: string): string;

/** Returns the scene's stability constants, kernel and least eigenvalues as JSON. Throws an `Error` on bad input. */
export function analyse(sceneJson: string): string;

/** Starts the module in a browser, by default from the file beside it. In Node it is already running. */
export default function init(options?: { module_or_path: string | object }): Promise<unknown>;

/** The same from the module's bytes, or from a compiled `WebAssembly.Module`. */
export function initSync(options: { module: object }): unknown;
