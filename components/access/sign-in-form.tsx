"use client";

import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { failureOf } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { TextField } from "@/components/ui/field";
import { Form, SubmitButton } from "@/components/ui/form";
import { useFields } from "@/components/ui/use-fields";
import { CodeField } from "./code-field";
import { enterAdmin } from "./enter-admin";
import { PasswordField } from "./password-field";

const isAskForCode = (error: unknown) => failureOf(error).code === "code_required";

export function SignInForm({ next }: { next: string }) {
  const { values, field } = useFields({ email: "", password: "", code: "" });
  const [codeIsFor, setCodeIsFor] = useState<string>();
  const needsCode = codeIsFor === values.email;
  const signIn = useMutation(
    useTRPC().auth.signIn.mutationOptions({
      ...enterAdmin(next),
      onError: (error, { email }) => isAskForCode(error) && setCodeIsFor(email),
    }),
  );
  return (
    <Form
      mutation={{ isPending: signIn.isPending, error: isAskForCode(signIn.error) ? null : signIn.error }}
      onSubmit={() => signIn.mutate({ ...values, code: needsCode ? values.code : undefined })}
    >
      <TextField label="Email" type="email" autoComplete="username" autoFocus {...field("email")} />
      <PasswordField label="Password" {...field("password")} />
      {needsCode && <CodeField orRecovery autoFocus {...field("code")} />}
      <SubmitButton size="lg" className="mt-2" pending={signIn.isSuccess}>
        Sign in
      </SubmitButton>
    </Form>
  );
}
