// Bundled, this gives a test's page the functions that draw shapes.
import { patch, svg } from "../../www/dom/patch.js";

Object.assign(window, { patch, svg });
