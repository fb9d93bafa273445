import { LIMITS } from "@/server/kit/limits";
import { Refusal } from "@/server/kit/refusal";
import { runtime } from "@/server/kit/runtime";

/** Browsers name the page that a write comes from. A caller that names none is no browser, and has no one's cookies. */
function isFromOwnPage({ headers }: Request): boolean {
  const site = headers.get("sec-fetch-site");
  if (site) return site === "same-origin";
  const origin = headers.get("origin");
  if (origin === null) return true;
  return origin === new URL(runtime().publicUrl).origin || origin === `http://${headers.get("host")}`;
}

export function requireOwnPage(request: Request): void {
  if (!isFromOwnPage(request)) throw new Refusal("forbidden", "This request came from another site.");
}

/** The body of a write from one of our pages. It counts as it reads, since a length need not be declared. */
export async function ownPagesBody(request: Request): Promise<Blob> {
  requireOwnPage(request);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.byteLength;
    if (size > LIMITS.bodyBytes) throw new Refusal("too_large", "The request is larger than 1 MB.");
    chunks.push(chunk);
  }
  return new Blob(chunks);
}

/** Gives back a write that may go on to its procedure, and refuses any other. */
export async function guardWrite(request: Request): Promise<Request> {
  const body = await ownPagesBody(request);
  if (!/^application\/json\s*(;|$)/.test(request.headers.get("content-type") ?? "")) {
    throw new Refusal("unreadable", "The request must be sent as application/json.");
  }
  if (new URL(request.url).searchParams.has("batch")) {
    throw new Refusal("unreadable", "Send each write by itself: an idempotency key stands for one act.");
  }
  return new Request(request.url, { method: "POST", headers: request.headers, body });
}
