import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { Hono } from "hono";
import { required } from "@/server/kit/refusal";
import { MENDING_SCRIPT, MENDING_STYLES } from "./reference-mends";

const CONFIGURATION = {
  withDefaultFonts: false,
  customCss: MENDING_STYLES,
  orderSchemaPropertiesBy: "preserve",
  telemetry: false,
  proxyUrl: "",
  agent: { disabled: true },
  mcp: { disabled: true },
  hideClientButton: true,
  showDeveloperTools: "never",
  defaultHttpClient: { targetKey: "shell", clientKey: "curl" },
};

// Whatever the viewer might want from elsewhere, the browser is told to fetch nothing but from here.
const POLICY = "default-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

const page = (base: string) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Coffer API reference</title>
<link rel="icon" href="/icon.svg">
<div id="reference"></div>
<script src="${base}/reference/viewer.js"></script>
<script src="${base}/reference/start.js"></script>
</html>`;

// Scalar's own package brings 300 others for the sake of this one file. Its Fastify plug-in has the same file, and few.
// An installed Coffer has only the build's copy.
const VIEWER_PATHS = ["node_modules/@scalar/fastify-api-reference/dist/js/standalone.js", ".next/reference-viewer.js"];

const viewerPath = () =>
  required(
    VIEWER_PATHS.find((path) => existsSync(/* turbopackIgnore: true */ path)),
    "API viewer",
  );

// The viewer tries whether it may evaluate text. It works without, but the policy would log the try as an error.
const readViewer = async () =>
  (await readFile(/* turbopackIgnore: true */ viewerPath(), "utf8")).replace('new Function(""),!0', "!1");

const SCRIPT = { "content-type": "text/javascript; charset=utf-8", "cache-control": "public, max-age=3600" };

/** A page to read and try the API whose OpenAPI document is at `${base}/openapi.json`. */
export const referencePage = (base: string) =>
  new Hono()
    .get("/", (c) => c.html(page(base), 200, { "content-security-policy": POLICY }))
    .get("/viewer.js", async (c) => c.body(await readViewer(), 200, SCRIPT))
    .get("/start.js", (c) => {
      const configuration = JSON.stringify({ ...CONFIGURATION, url: `${base}/openapi.json` });
      return c.body(`Scalar.createApiReference("#reference", ${configuration});${MENDING_SCRIPT}`, 200, SCRIPT);
    });
