#!/usr/bin/env node
import { existsSync } from "node:fs";
import { requireNode } from "./node-version.js";

requireNode();
const isCheckout = existsSync(new URL("../server", import.meta.url));
await import(isCheckout ? "./from-source.js" : "./from-package.js");
