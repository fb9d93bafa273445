import { randomBytes } from "node:crypto";
import { runtime } from "@/server/kit/runtime";

type Headers = Record<string, string>;

const NOT_FRAMED = "frame-ancestors 'none'";

/** Without `includeSubDomains`, since the company's other hosts are not Coffer's to decide for. */
const forEveryAnswer = (): Headers => ({
  "x-content-type-options": "nosniff",
  ...(runtime().publicUrl.startsWith("https:") && { "strict-transport-security": "max-age=31536000" }),
});

// Browsers show a PDF in a viewer of their own. Chromium's works under a strict policy, but not every one need.
const isPdf = (path: string) => path.endsWith("/pdf");

export const apiHeaders = (path: string): Headers => ({
  ...forEveryAnswer(),
  "content-security-policy": isPdf(path) ? NOT_FRAMED : `default-src 'none'; ${NOT_FRAMED}`,
});

function pagePolicy(path: string, dev: boolean): string {
  return [
    "default-src 'self'",
    // React's development build evaluates text to rebuild the server's stack traces.
    `script-src 'nonce-${randomBytes(16).toString("base64")}' 'strict-dynamic'${dev ? " 'unsafe-eval'" : ""}`,
    // Charts, dialogs and toasts place themselves with inline styles.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    // The form that confirms a payment is answered with a redirect to the customer's bank, wherever that is.
    ...(path.startsWith("/pay/") ? [] : ["form-action 'self'"]),
    NOT_FRAMED,
  ].join("; ");
}

export const pageHeaders = (path: string, dev: boolean): Headers => ({
  ...forEveryAnswer(),
  "content-security-policy": isPdf(path) ? NOT_FRAMED : pagePolicy(path, dev),
  "x-frame-options": "DENY",
  // Set-up, invitation and portal links carry a token, which must not reach another site.
  "referrer-policy": "same-origin",
  "permissions-policy": "camera=(), microphone=(), geolocation=()",
});
