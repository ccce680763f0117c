// All that is loaded with the first 3D picture.
import "./solid.css";

export { SolidControls } from "./controls";
export { SolidPicture } from "./picture";
