"use client";

import { Dialog } from "radix-ui";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { Palette } from "./palette";

/** The search over the whole admin. Ctrl-K or Cmd-K opens and closes it, unless another dialog is at work. */
export function usePalette() {
  const [isOpen, setOpen] = useState(false);
  const opener = useRef<Element>(null);

  function open() {
    opener.current = document.activeElement;
    setOpen(true);
  }
  function leave() {
    opener.current = document.querySelector("main");
    setOpen(false);
  }
  const press = useEffectEvent((event: KeyboardEvent) => {
    if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey || event.key.toLowerCase() !== "k") return;
    event.preventDefault();
    if (isOpen) setOpen(false);
    else if (!document.querySelector("[role=dialog]")) open();
  });
  useEffect(() => {
    window.addEventListener("keydown", press);
    return () => window.removeEventListener("keydown", press);
  }, []);

  const palette = (
    <Dialog.Root open={isOpen} onOpenChange={setOpen}>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 bg-scrim p-3 sm:pt-[12vh]">
          <Dialog.Content
            aria-describedby={undefined}
            onCloseAutoFocus={() =>
              opener.current instanceof HTMLElement && opener.current.focus({ preventScroll: true })
            }
            className="mx-auto max-w-[40rem] overflow-hidden rounded-xl border bg-raised shadow-float outline-none motion-safe:animate-arrive"
          >
            <Dialog.Title className="sr-only">Search</Dialog.Title>
            <Palette onLeave={leave} />
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
  return { open, palette };
}
