import type { Figure } from "../ui/svg";

/** How to draw each element with `data-figure`, such as a chart, as a panel of an exported figure. */
export const figurePanels = new WeakMap<Element, (dark: boolean) => Promise<Figure>>();
