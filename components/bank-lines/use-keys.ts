import { useEffect, useEffectEvent } from "react";

const TYPING = "input, textarea, select, [role=dialog], [role=menu]";
const ACTS_ON_ENTER = "a, button";

/** Keys for the whole page, by `event.key`. They leave typing, dialogs and a focused button's own Enter alone. */
export function useKeys(handlers: Record<string, (() => void) | undefined>, { repeats = false } = {}) {
  const press = useEffectEvent((event: KeyboardEvent) => {
    const { key, target, ctrlKey, metaKey, altKey, repeat } = event;
    const handle = handlers[key];
    if (!handle || ctrlKey || metaKey || altKey || event.defaultPrevented || !(target instanceof Element)) return;
    if (target.closest(TYPING) || (key === "Enter" && target.closest(ACTS_ON_ENTER))) return;
    // The search leaves the focus there, and one Enter too many in it must not match a line.
    if (key === "Enter" && target.matches("main")) return;
    event.preventDefault();
    if (repeats || !repeat) handle();
  });
  useEffect(() => {
    window.addEventListener("keydown", press);
    return () => window.removeEventListener("keydown", press);
  }, []);
}
