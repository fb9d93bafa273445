"use client";

import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { failureOf } from "@/components/api/failure";
import { upload } from "@/components/api/upload";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { counted } from "@/components/ui/count";
import { FileButton, FileDrop } from "@/components/ui/file-drop";
import { PageHeader } from "@/components/ui/page-header";
import { WithAside } from "@/components/ui/panel";
import { Skeleton } from "@/components/ui/states";
import type { Closable } from "@/components/ui/use-dialogs";
import type { ImportPreviewView } from "@/server/imports/preview-import";
import type { ImportView } from "@/server/imports/view";
import { LIMITS } from "@/server/kit/limits";
import { type Answers, Choices, Question } from "./choices";
import { PreviewResult, type Result } from "./preview-result";
import { KINDS } from "./words";

export interface Chosen {
  kind: ImportView["kind"];
  file: File;
  fileId: string;
}

function obstacleOf(result: Result | null | undefined, answers: Answers): string | undefined {
  if (!result) return "The file cannot be imported as it is.";
  if (result.repeats.count > 0 && !answers.repeats)
    return "Say what should happen to the rows that were imported before.";
  if (result.errors.count > 0 && !answers.skipErrors) return "Mend the rows with errors, or skip them.";
  if (result.ready.count === 0) return "No row is left to import.";
}

const standingOf = (result: Result | null | undefined) =>
  result?.repeats.count
    ? `An earlier import already ran ${counted(result.repeats.count, "row")} of this file.`
    : "Nothing has been imported yet.";

export function Preview({ kind, file, fileId, onFile, onClose }: Chosen & Closable & { onFile(file: File): void }) {
  const router = useRouter();
  const [answers, setAnswers] = useState<Answers>({});
  const { skipErrors, ...reading } = answers;
  const input = { ...reading, kind, name: file.name.slice(0, LIMITS.name).toWellFormed() };
  const query = useQuery({
    queryKey: ["import-preview", fileId, reading],
    queryFn: ({ signal }) => upload<ImportPreviewView>("import-preview", file, input, signal),
    placeholderData: keepPreviousData,
    staleTime: "static",
    gcTime: 0,
  });
  const run = useMutation({
    // Under one key, a retry after a lost answer finds the first import, even if that was to run its rows again.
    mutationFn: () => upload<ImportView>("import", file, { ...input, skipErrors }, undefined, fileId),
    onSuccess: ({ id }) => router.push(`/admin/imports/${id}`),
    onError: () => void query.refetch(),
  });
  const preview = query.data;
  const result = preview?.result;
  const error = query.error ?? run.error;
  const answering = preview && {
    preview,
    answers,
    onAnswer: (changes: Answers) => setAnswers({ ...answers, ...changes }),
  };
  const act = result?.needsApproval
    ? "Ask for approval"
    : `Import ${result?.ready.count ? counted(result.ready.count, "row") : ""}`;
  return (
    <>
      <PageHeader
        title={<span className="wrap-anywhere">{file.name}</span>}
        description={`${KINDS[kind].label}. ${standingOf(result)}`}
        actions={
          <>
            <Button variant="ghost" onClick={onClose}>
              Cancel
            </Button>
            <FileButton onFile={onFile}>Choose again</FileButton>
            <Button
              variant="primary"
              disabledReason={query.isFetching ? "The file is being read." : obstacleOf(result, answers)}
              pending={run.isPending || run.isSuccess}
              onClick={() => run.mutate()}
            >
              {act}
            </Button>
          </>
        }
      />
      <FileDrop onFile={onFile}>Drop the mended file</FileDrop>
      {error && <Callout tone="danger">{failureOf(error).message}</Callout>}
      {query.isPending && <Skeleton className="h-64 rounded-xl opacity-60" />}
      {answering && (
        <div aria-busy={query.isFetching} className="transition-opacity aria-busy:opacity-60">
          <WithAside aside={<Choices {...answering} payments={kind === "payments"} />}>
            <Question {...answering} />
            {result && <PreviewResult {...answering} kind={kind} result={result} />}
          </WithAside>
        </div>
      )}
    </>
  );
}
