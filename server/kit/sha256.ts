import crypto from "node:crypto";

/** In hex. A spend takes two of these, and the one-shot form, which Node has from 20.12, leaves no object to collect. */
export const sha256 = (content: string | Uint8Array): string =>
  crypto.hash?.("sha256", content) ?? crypto.createHash("sha256").update(content).digest("hex");
