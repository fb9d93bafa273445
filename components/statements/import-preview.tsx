"use client";

import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { useState } from "react";
import { toast } from "sonner";
import { failureOf } from "@/components/api/failure";
import { upload } from "@/components/api/upload";
import { QUESTIONS } from "@/components/tables/questions";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Section } from "@/components/ui/card";
import { counted } from "@/components/ui/count";
import { localize } from "@/components/ui/localize";
import { WithAside } from "@/components/ui/panel";
import { Skeleton } from "@/components/ui/states";
import type { Closable } from "@/components/ui/use-dialogs";
import type { BankAccountView } from "@/server/banking/view";
import { LIMITS } from "@/server/kit/limits";
import type { PreviewView } from "@/server/statements/preview-statement";
import type { StatementView } from "@/server/statements/view";
import { PreviewResult } from "./preview-result";
import { type Answers, ColumnChoices, OtherChoices } from "./reading-choices";
import { FORMATS, Period } from "./words";

function Problem({
  preview: { problem, accounts },
  onAnswer,
}: {
  preview: PreviewView;
  onAnswer(changes: Answers): void;
}) {
  if (!problem) return null;
  const { field } = problem;
  const message = localize(problem.message);
  if (field === "file")
    return (
      <Callout tone="danger" title="Nothing can be imported">
        {message}
      </Callout>
    );
  let [title, options] = ["Say what each column is", [] as { value: string; label: string }[]];
  if (field === "dateOrder" || field === "decimalMark")
    [title, options] = ["This file can be read in two ways", QUESTIONS[field].options];
  if (field === "account") {
    [title, options] = [
      "Is this the right file?",
      accounts.slice(0, 1).map((value) => ({ value, label: `${value} is this account` })),
    ];
  }
  const buttons = options.map(({ value, label }) => (
    <Button key={value} onClick={() => onAnswer({ [field]: value })}>
      {label}
    </Button>
  ));
  return (
    <Callout tone="warning" title={title}>
      {message}
      <div className="mt-2 flex flex-wrap gap-2 empty:hidden">{buttons}</div>
    </Callout>
  );
}

interface ImportPreviewProps extends Closable {
  account: BankAccountView;
  file: File;
  fileId: string;
}

export function ImportPreview({ account, file, fileId, onClose }: ImportPreviewProps) {
  const [answers, setAnswers] = useState<Answers>({});
  const onAnswer = (changes: Answers) => setAnswers({ ...answers, ...changes });
  const input = { ...answers, bankAccountId: account.id, name: file.name.slice(0, LIMITS.name) };
  const query = useQuery({
    queryKey: ["statement-preview", fileId, answers],
    queryFn: ({ signal }) => upload<PreviewView>("statement-preview", file, input, signal),
    placeholderData: keepPreviousData,
    staleTime: "static",
  });
  const run = useMutation({
    mutationFn: () => upload<StatementView>("statement", file, input),
    onSuccess({ imported }) {
      toast.success(`Imported ${counted(imported, "line")}`);
      onClose();
    },
  });
  const preview = query.data;
  const result = preview?.result;
  const error = query.error ?? run.error;
  let obstacle = result?.imported === 0 ? "This file has no new lines." : undefined;
  if (!result) obstacle = "The file cannot be imported as it is.";
  if (query.isFetching) obstacle = "The file is being read.";

  const body = preview && (
    <div className={clsx("flex flex-col gap-4 transition-opacity", query.isFetching && "opacity-60")}>
      <Problem preview={preview} onAnswer={onAnswer} />
      {result && <PreviewResult result={result} currency={account.currency} />}
    </div>
  );
  const adjustable =
    preview &&
    (preview.columns.length > 1 || preview.accounts.length > 1 || preview.encodingAssumed || answers.encoding);
  const choices = adjustable && (
    <>
      <OtherChoices {...{ preview, answers, onAnswer }} />
      {preview.columns.length > 1 && <ColumnChoices {...{ preview, answers, onAnswer }} />}
    </>
  );
  return (
    <Section
      title={file.name}
      description={
        preview ? (
          <>
            {FORMATS[preview.format]} file{result?.firstDay && " · "}
            {result && <Period {...result} />}
          </>
        ) : (
          !error && "Reading the file…"
        )
      }
      actions={
        <>
          <Button disabledReason={run.isPending ? "The import is under way." : undefined} onClick={onClose}>
            Cancel
          </Button>
          <Button variant="primary" disabledReason={obstacle} pending={run.isPending} onClick={() => run.mutate()}>
            Import{result?.imported ? ` ${counted(result.imported, "line")}` : ""}
          </Button>
        </>
      }
    >
      {error && <Callout tone="danger">{failureOf(error).message}</Callout>}
      {query.isPending && <Skeleton className="h-64 rounded-xl opacity-60" />}
      {choices ? <WithAside aside={choices}>{body}</WithAside> : body}
    </Section>
  );
}
