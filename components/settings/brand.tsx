"use client";

import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { toast } from "sonner";
import { usePermissions } from "@/components/access/signed-in";
import { useTRPC } from "@/components/api/trpc";
import { Button } from "@/components/ui/button";
import { Card, Section } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Form, SubmitButton } from "@/components/ui/form";
import { Input } from "@/components/ui/input";
import { DEFAULT_COLOR, isColor } from "@/server/kit/palette";
import { BrandLogo } from "./brand-logo";
import { BrandPreview } from "./brand-preview";
import { useSettings } from "./use-settings";

/** People paste a colour with or without its sign, and in three digits too. */
const colorIn = (typed: string) =>
  typed
    .trim()
    .replace(/^#?(?=.)/, "#")
    .replace(/^#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3");

export function Brand() {
  const { brandColor } = useSettings();
  const refusal = usePermissions().whyNot("settings");
  const [typed, setTyped] = useState(brandColor ?? "");
  const color = colorIn(typed);
  const shown = isColor(color) ? color : DEFAULT_COLOR;
  const save = useMutation(
    useTRPC().admin.settings.update.mutationOptions({ onSuccess: () => toast.success("Colour saved") }),
  );
  return (
    <Section title="Logo and colour" description="Customers see them in the portal, in mail and on every PDF.">
      <Card className="grid gap-6 md:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-6">
          <BrandLogo refusal={refusal} />
          <Form mutation={save} onSubmit={() => save.mutate({ brandColor: color || null })}>
            <Field name="brandColor" label="Colour" hint="Its shade is adjusted where text would be hard to read.">
              {(control) => (
                <fieldset disabled={Boolean(refusal)} className="flex min-w-0 gap-2">
                  <input
                    type="color"
                    aria-label="Pick from a palette"
                    value={shown}
                    onChange={({ target }) => setTyped(target.value)}
                    className="h-auto w-12 shrink-0 cursor-pointer rounded-md border border-control px-1 py-0.5"
                  />
                  <Input
                    {...control}
                    required={false}
                    autoComplete="off"
                    spellCheck={false}
                    placeholder={DEFAULT_COLOR}
                    value={typed}
                    onChange={({ target }) => setTyped(target.value)}
                    className="max-w-32 font-mono"
                  />
                  {typed && (
                    <Button variant="ghost" className="self-center" onClick={() => setTyped("")}>
                      Use the default
                    </Button>
                  )}
                </fieldset>
              )}
            </Field>
            <SubmitButton className="self-start" disabledReason={refusal}>
              Save colour
            </SubmitButton>
          </Form>
        </div>
        <BrandPreview color={shown} />
      </Card>
    </Section>
  );
}
