// The colours of series and marks, after Okabe and Ito. The paper's method is always blue.
import { dark } from "../../state/display";
import type { Lifting } from "../../state/scene";

const onLight = ["#0b62c4", "#c94f00", "#00815e", "#a8478b"];
const onDark = ["#6db3ff", "#ff9a52", "#3fd0a4", "#e79bd0"];

export const seriesColours = (isDark = dark.value) => (isDark ? onDark : onLight);
export const inkColour = (isDark = dark.value) => (isDark ? "#d9dbe2" : "#33363f");

export const liftingStyle: Record<Lifting, number> = { "k+1": 0, k: 1, "k-1": 2 };
