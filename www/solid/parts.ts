// All that is loaded with the first picture in space.
import "./solid.css";

export { SolidControls } from "./controls";
export { SolidPicture } from "./picture";
export { SolidToolbar } from "./toolbar";
