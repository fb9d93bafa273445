import { LIMITS } from "@/server/kit/limits";
import { Refusal } from "@/server/kit/refusal";

const tooLarge = (limit: number) => new Refusal("too_large", `The body is larger than ${limit / 1024 / 1024} MB.`);

/** Refuses a body past the limit by its declared length, or as soon as that much of it has come. */
export async function readBytes(request: Request, limit: number = LIMITS.bodyBytes): Promise<Buffer> {
  const declared = request.headers.get("content-length");
  if (Number(declared) > limit) throw tooLarge(limit);
  if (declared !== null) return Buffer.from(await request.arrayBuffer());
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > limit) throw tooLarge(limit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const utf8 = new TextDecoder("utf-8", { fatal: true });

/** The body as a JSON object, whatever its content type says. An empty body is an empty object. */
export function jsonObjectIn(bytes: Buffer, parse: (text: string) => unknown = JSON.parse): Record<string, unknown> {
  let body: unknown;
  try {
    body = parse(utf8.decode(bytes).trim() || "{}");
  } catch (error) {
    if (error instanceof RangeError) throw new Refusal("unreadable", "The body is nested too deeply.");
    throw new Refusal(
      "unreadable",
      error instanceof SyntaxError
        ? `The body is not valid JSON: ${error.message.slice(0, 200)}`
        : "The body is not valid UTF-8.",
    );
  }
  if (body === null || Object.getPrototypeOf(body) !== Object.prototype)
    throw new Refusal("unreadable", "The body must be a JSON object.");
  return body as Record<string, unknown>;
}
