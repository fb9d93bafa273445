import { redirect } from "next/navigation";
import type { z } from "zod";
import { type Context, contextFor } from "@/server/context/context";
import type { Actor } from "@/server/kit/actor";
import { type Download, downloadResponse } from "@/server/kit/download";
import { problemOf } from "@/server/kit/problem";
import { parseInput } from "@/server/kit/validation";
import { currentCustomerId } from "./portal-auth";
import { currentStaffSession } from "./staff-auth";

/** Makes route handlers for links to files. The verb's input is the link's query string and the parameters of its path. */
const downloadAs =
  (whoAsks: (url: URL) => Promise<Actor>) =>
  <Input extends z.ZodType>(input: Input, verb: (ctx: Context, input: z.output<Input>) => Promise<Download>) =>
  async (request: Request, { params }: { params: Promise<object> }): Promise<Response> => {
    const url = new URL(request.url);
    const ctx = contextFor(await whoAsks(url));
    try {
      const given = { ...Object.fromEntries(url.searchParams), ...(await params) };
      return downloadResponse(await verb(ctx, parseInput(input, given)));
    } catch (error) {
      const { status, detail } = problemOf(error);
      return new Response(detail, { status });
    }
  };

export const staffDownload = downloadAs(async ({ pathname, search }) => {
  const session = await currentStaffSession();
  if (!session) redirect(`/sign-in?next=${encodeURIComponent(pathname + search)}`);
  return { type: "staff", id: session.member.id, role: session.member.role };
});

export const customerDownload = downloadAs(async () => {
  const id = await currentCustomerId();
  if (!id) redirect("/portal/expired");
  return { type: "customer", id };
});
