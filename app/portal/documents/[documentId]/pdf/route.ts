import { documentRef } from "@/server/documents/load";
import { printDocument } from "@/server/documents/print-document";
import { customerDownload } from "@/server/trpc/browser/download";

export const GET = customerDownload(documentRef, printDocument);
