"use client";

import { type ReactNode, useState } from "react";
import { Button, type ButtonProps } from "./button";

interface DialogButtonProps extends Omit<ButtonProps, "onClick"> {
  dialog(onClose: () => void): ReactNode;
}

/** A button that opens one dialog. While `hidden`, it still keeps an open dialog in view. */
export function DialogButton({ dialog, hidden, ...button }: DialogButtonProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      {!hidden && <Button {...button} onClick={() => setOpen(true)} />}
      {open && dialog(() => setOpen(false))}
    </>
  );
}
