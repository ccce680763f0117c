// The graph of u_h along a line across the mesh. Most of it loads when a line is first shown.
import { lazy } from "../../ui/lazy";

export const LineGraph = lazy(async () => (await import("./graph")).LineGraph);
export const LineHandles = lazy(async () => (await import("./handles")).LineHandles);
