import type { z } from "zod";
import { claimFor } from "@/server/context/claim";
import { type Context, contextFor } from "@/server/context/context";
import { LIMITS } from "@/server/kit/limits";
import { Refusal } from "@/server/kit/refusal";
import { sha256 } from "@/server/kit/sha256";
import { parseInput } from "@/server/kit/validation";
import { problemResponse } from "@/server/rest/handle";
import { readBytes } from "@/server/rest/read-body";
import { requireOwnPage } from "../guard-write";
import { currentStaffSession } from "./staff-auth";

/**
 * A route handler for a file that staff send, which is too large for tRPC: the body is the file, and the query string
 * the input.
 */
export const serveUpload =
  <Input extends z.ZodType>(
    input: Input,
    verb: (ctx: Context, input: z.output<Input>, file: Buffer) => Promise<unknown>,
  ) =>
  async (request: Request): Promise<Response> => {
    try {
      requireOwnPage(request);
      const session = await currentStaffSession();
      if (!session) throw new Refusal("unauthenticated", "Your session has ended. Sign in again.");
      const { id, role } = session.member;
      const given = parseInput(input, Object.fromEntries(new URL(request.url).searchParams));
      const file = await readBytes(request, LIMITS.fileBytes);
      const actor = { type: "staff", id, role } as const;
      const key = request.headers.get("idempotency-key");
      const claim = key ? claimFor(actor, key, "upload", [given, sha256(file)]) : undefined;
      return Response.json(await verb(contextFor(actor, claim), given, file));
    } catch (error) {
      return problemResponse(error);
    }
  };
