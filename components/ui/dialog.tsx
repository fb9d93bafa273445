"use client";

import { useIsMutating } from "@tanstack/react-query";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useRef } from "react";
import { Button } from "./button";
import { Form, SubmitButton } from "./form";

interface DialogProps {
  title: string;
  description?: ReactNode;
  onClose(): void;
  children: ReactNode;
}

let lastOpener: Element | null = null;

/** A dialog that takes another's place finds the focus nowhere, and inherits that one's opener. */
function currentOpener(): Element | null {
  if (document.activeElement !== document.body) lastOpener = document.activeElement;
  return lastOpener;
}

/** Not while the next step's dialog is open, which would lose the focus to the page behind it. */
function returnFocus(opener: Element | null): void {
  if (opener instanceof HTMLElement && !document.querySelector('[role="dialog"]'))
    opener.focus({ preventScroll: true });
}

/** Open for as long as it is rendered, so its fields and its idempotency key start afresh each time. */
export function Dialog({ title, description, onClose, children }: DialogProps) {
  const opener = useRef<Element>(null);
  // Closing now would hide the answer to something that may already have happened.
  const busy = useIsMutating() > 0;
  return (
    <Radix.Root open onOpenChange={() => busy || onClose()}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 flex flex-col items-center overflow-y-auto bg-scrim pt-6 sm:px-6 sm:py-[8vh]">
          <Radix.Content
            {...(!description && { "aria-describedby": undefined })}
            onInteractOutside={(event) => event.preventDefault()}
            onOpenAutoFocus={() => {
              opener.current = currentOpener();
            }}
            onCloseAutoFocus={() => returnFocus(opener.current ?? lastOpener)}
            className="relative mt-auto flex w-full flex-col gap-4 rounded-t-2xl border bg-raised p-5 shadow-float outline-none motion-safe:animate-arrive sm:mt-0 sm:max-w-[30rem] sm:rounded-xl sm:p-6"
          >
            <div>
              <Radix.Title className="pr-8 font-semibold text-lg">{title}</Radix.Title>
              {description && <Radix.Description className="mt-1 text-muted">{description}</Radix.Description>}
            </div>
            {children}
            <div className="absolute top-4 right-4">
              <Radix.Close asChild>
                <Button variant="ghost" size="icon" aria-label="Close">
                  <X />
                </Button>
              </Radix.Close>
            </div>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** The last row of a dialog: the way out, then the act. */
export function DialogActions({ dismiss = "Cancel", children }: { dismiss?: string; children?: ReactNode }) {
  return (
    <div className="mt-2 flex flex-col-reverse gap-2 sm:flex-row sm:justify-end">
      <Radix.Close asChild>
        <Button>{dismiss}</Button>
      </Radix.Close>
      {children}
    </div>
  );
}

interface FormDialogProps extends Omit<DialogProps, "children"> {
  mutation: { error: unknown; isPending: boolean };
  onSubmit(): void;
  /** Names the act: "Add €250.00", "Remove Ada". */
  action: string;
  /** The way out, where "Cancel" would read as the act. */
  dismiss?: string;
  danger?: boolean;
  disabledReason?: string;
  children?: ReactNode;
}

/** A dialog that sends one mutation. With no fields in it, it is a confirmation. */
export function FormDialog({
  mutation,
  onSubmit,
  action,
  dismiss,
  danger,
  disabledReason,
  children,
  ...dialog
}: FormDialogProps) {
  return (
    <Dialog {...dialog}>
      <Form mutation={mutation} onSubmit={onSubmit}>
        {children}
        <DialogActions dismiss={dismiss}>
          <SubmitButton variant={danger ? "danger" : "primary"} disabledReason={disabledReason}>
            {action}
          </SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
