import "../../element/index.js";
import { followAddress } from "../linked.js";
import { byId } from "../page.js";

followAddress(byId("walk"));
