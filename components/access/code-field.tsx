"use client";

import { TextField } from "@/components/ui/field";
import type { Bound } from "@/components/ui/use-fields";

export function CodeField({ orRecovery, ...rest }: Bound<string> & { orRecovery?: boolean; autoFocus?: boolean }) {
  return (
    <TextField
      label="Code"
      hint={`The six digits in your authenticator app${orRecovery ? ", or one of your recovery codes" : ""}.`}
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      inputMode={orRecovery ? "text" : "numeric"}
      {...rest}
    />
  );
}
