"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { ArrowUpRight, Mail as MailIcon, Paperclip } from "lucide-react";
import { parseAsString } from "nuqs";
import { useState } from "react";
import { type Outputs, paged, useTRPC } from "@/components/api/trpc";
import { PdfButton } from "@/components/documents/pdf-button";
import { ButtonAnchor } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Section } from "@/components/ui/card";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Muted } from "@/components/ui/figures";
import { FilteredList } from "@/components/ui/filtered-list";
import { type Column, TwoLines } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { Closable } from "@/components/ui/use-dialogs";
import { useFilters } from "@/components/ui/use-filters";
import { SECOND } from "@/server/kit/calendar";

type Mail = Outputs["admin"]["sandbox"]["mail"]["items"][number];

const STATUSES: Record<Mail["status"], string> = {
  kept: "Kept here",
  queued: "Being sent",
  sent: "Sent",
  failed: "Not sent",
};

const COLUMNS: Column<Mail>[] = [
  {
    header: "Subject",
    cell: ({ subject, documentId }) => (
      <span className="flex items-center gap-1.5 font-medium">
        {subject} {documentId && <Paperclip role="img" aria-label="With an attachment" className="text-muted" />}
      </span>
    ),
  },
  { header: "To", cell: ({ customerName, to }) => <TwoLines below={to}>{customerName}</TwoLines> },
  { header: "Status", from: "lg", cell: ({ status }) => <Muted>{STATUSES[status]}</Muted> },
  {
    header: "When",
    from: "md",
    cell: ({ createdAt }) => <Time muted value={createdAt} />,
  },
];

const NO_MAIL = {
  icon: <MailIcon />,
  title: "No mail yet",
  description: "Top up the wallet of a customer who has an email address, and their receipt shows here.",
};

const MailDialog = ({ mail, onClose }: { mail: Mail } & Closable) => (
  <Dialog title={mail.subject} description={<span className="wrap-anywhere">To {mail.to}</span>} onClose={onClose}>
    {mail.lastError && (
      <Callout tone="danger" title="The mail server did not take it">
        {mail.lastError}
      </Callout>
    )}
    <iframe
      title="The mail as it looks"
      // Its button may open a tab. It runs no script, and is not of this page's origin.
      sandbox="allow-popups allow-popups-to-escape-sandbox"
      srcDoc={mail.html}
      className="h-[28rem] w-full rounded-lg border"
    />
    <DialogActions dismiss="Done">
      {mail.documentId && <PdfButton documentId={mail.documentId} number="the attachment" />}
      <ButtonAnchor href={mail.url} target="_blank">
        Open its link <ArrowUpRight />
      </ButtonAnchor>
    </DialogActions>
  </Dialog>
);

export function MailViewer() {
  const filters = useFilters({ search: parseAsString });
  const query = useInfiniteQuery(
    useTRPC().admin.sandbox.mail.infiniteQueryOptions(
      { ...filters.values, limit: 20 },
      { ...paged, refetchInterval: ({ state }) => !state.error && 5 * SECOND },
    ),
  );
  const [open, setOpen] = useState<Mail>();
  return (
    <Section
      title="Mail"
      description="All that Coffer writes to customers. It leaves the sandbox only if SMTP_URL is set."
    >
      <FilteredList
        search="Search mail"
        label="Mail"
        query={query}
        filters={filters}
        columns={COLUMNS}
        empty={NO_MAIL}
        onOpen={(row) => setOpen(row)}
      />
      {open && <MailDialog mail={open} onClose={() => setOpen(undefined)} />}
    </Section>
  );
}
