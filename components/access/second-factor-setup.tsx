"use client";

import { useMutation } from "@tanstack/react-query";
import { encode } from "uqr";
import { useTRPC } from "@/components/api/trpc";
import { CopyButton } from "@/components/ui/copy";
import { Dialog, DialogActions, FormDialog } from "@/components/ui/dialog";
import type { Closable } from "@/components/ui/use-dialogs";
import { useFields } from "@/components/ui/use-fields";
import type { RecoveryCodesView, SecondFactorSetupView } from "@/server/access/view";
import { CodeField } from "./code-field";
import { AccountHint, PasswordField } from "./password-field";
import { useMember } from "./signed-in";

/** Black on white in both themes, since not every app reads an inverted code. */
function QrCode({ text }: { text: string }) {
  const { size, data } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg role="img" viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges" className="size-44 rounded-lg border">
      <title>QR code for your authenticator app</title>
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join("")} fill="#000" />
    </svg>
  );
}

function KeepCodes({ recoveryCodes, onClose }: RecoveryCodesView & Closable) {
  return (
    <Dialog
      title="Keep your recovery codes"
      description="Your second factor is on. If you lose your phone, each of these signs you in once. They are not shown again."
      onClose={onClose}
    >
      <ul
        aria-label="Recovery codes"
        className="grid gap-y-1.5 rounded-lg border bg-canvas p-4 text-center font-mono text-sm sm:grid-cols-2"
      >
        {recoveryCodes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="self-center">
        <CopyButton value={recoveryCodes.join("\n")} what="recovery codes" labelled />
      </div>
      <DialogActions dismiss="Done" />
    </Dialog>
  );
}

function Scan({ secret, uri, onClose }: SecondFactorSetupView & Closable) {
  const { values, field } = useFields({ code: "" });
  const confirm = useMutation(useTRPC().admin.account.confirmSecondFactor.mutationOptions());
  if (confirm.data) return <KeepCodes {...confirm.data} onClose={onClose} />;
  return (
    <FormDialog
      title="Scan this with your app"
      description="Any authenticator app or password manager will do. Switching on signs you out everywhere else."
      action="Switch on"
      mutation={confirm}
      onSubmit={() => confirm.mutate(values)}
      onClose={onClose}
    >
      <div className="flex flex-wrap items-center justify-center gap-4">
        <QrCode text={uri} />
        <div className="flex grow basis-48 flex-col items-start gap-2 text-sm">
          <p className="text-muted">Or enter this key by hand:</p>
          <code className="max-w-44 select-all">{secret.match(/.{4}/g)?.join(" ")}</code>
          <CopyButton value={secret} what="key" labelled />
        </div>
      </div>
      <CodeField autoFocus {...field("code")} />
    </FormDialog>
  );
}

export function SetUpDialog({ onClose }: Closable) {
  const { email } = useMember();
  const { values, field } = useFields({ currentPassword: "" });
  const start = useMutation(useTRPC().admin.account.startSecondFactor.mutationOptions());
  if (start.data) return <Scan {...start.data} onClose={onClose} />;
  return (
    <FormDialog
      title="Set up a second factor"
      description="First confirm that it is you."
      action="Continue"
      mutation={start}
      onSubmit={() => start.mutate(values)}
      onClose={onClose}
    >
      <AccountHint email={email} />
      <PasswordField label="Current password" {...field("currentPassword")} />
    </FormDialog>
  );
}
