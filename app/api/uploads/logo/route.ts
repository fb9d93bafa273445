import { z } from "zod";
import { setLogo } from "@/server/settings/logo/set-logo";
import { serveUpload } from "@/server/trpc/browser/upload";

export const POST = serveUpload(z.strictObject({}), (ctx, _input, file) => setLogo(ctx, file));
