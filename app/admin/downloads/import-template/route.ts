import { importTemplate } from "@/server/imports/import-template";
import { kindInput } from "@/server/imports/input";
import { staffDownload } from "@/server/trpc/browser/download";

export const GET = staffDownload(kindInput, importTemplate);
