"use client";

import { FileText } from "lucide-react";
import { useState } from "react";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { DialogButton } from "@/components/ui/dialog-button";
import { SelectField, TextField } from "@/components/ui/field";
import type { Closable } from "@/components/ui/use-dialogs";
import { isDay } from "@/components/ui/use-filters";
import { useReader } from "@/components/ui/use-reader";
import { DownloadLink } from "./download-link";
import { asInput, backwards, commonPeriods, linkTo } from "./periods";

interface StatementProps {
  /** Where this reader's statements are served. */
  path: string;
  walletId: string;
  today: string;
}

const OTHER = "Other days";

function StatementDialog({ path, walletId, today, onClose }: StatementProps & Closable) {
  const periods = commonPeriods(today, useReader().locale);
  const [choice, setChoice] = useState(periods[0]?.label ?? OTHER);
  const [own, setOwn] = useState({ first: periods[0]?.first ?? today, last: today });
  const named = periods.find(({ label }) => label === choice);
  const problem = named
    ? undefined
    : isDay(own.first) && isDay(own.last)
      ? backwards(own)
      : "Give the first and the last day.";
  const link = (format: string) => ({
    href: problem ? "" : linkTo(path, { walletId, format, ...asInput(named ?? own) }),
    disabledReason: problem,
  });
  return (
    <Dialog
      title="Download a statement"
      description="The opening balance, all that moved, and the closing balance."
      onClose={onClose}
    >
      <SelectField
        name="period"
        label="Period"
        options={[...periods.map(({ label }) => label), OTHER].map((label) => ({ value: label, label }))}
        value={choice}
        onChange={setChoice}
      />
      {!named && (
        <div className="grid grid-cols-2 gap-3">
          <TextField
            type="date"
            name="first"
            label="First day"
            value={own.first}
            onChange={(first) => setOwn({ ...own, first })}
          />
          <TextField
            type="date"
            name="last"
            label="Last day"
            value={own.last}
            onChange={(last) => setOwn({ ...own, last })}
          />
        </div>
      )}
      <DialogActions dismiss="Done">
        <DownloadLink {...link("csv")}>CSV</DownloadLink>
        <DownloadLink {...link("pdf")} variant="primary">
          PDF
        </DownloadLink>
      </DialogActions>
    </Dialog>
  );
}

export function StatementButton(props: StatementProps) {
  return (
    <DialogButton dialog={(onClose) => <StatementDialog {...props} onClose={onClose} />}>
      <FileText />
      Statement
    </DialogButton>
  );
}
