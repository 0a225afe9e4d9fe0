export { LOADS } from "./loads";
