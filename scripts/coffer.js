#!/usr/bin/env node
import { existsSync } from "node:fs";
import { requireNode } from "./node-version.js";

requireNode();
const isCheckout = existsSync(new URL("../server", import.meta.url));
await (isCheckout ? import("./from-source.js") : import("./from-package.js"));
