"use client";

import { useMutation } from "@tanstack/react-query";
import { ImageUp } from "lucide-react";
import { toast } from "sonner";
import { failureOf, toastFailure } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { upload } from "@/components/api/upload";
import { Button } from "@/components/ui/button";
import { ErrorText } from "@/components/ui/field";
import { FileButton, FileDrop } from "@/components/ui/file-drop";
import { LIMITS } from "@/server/kit/limits";
import { useSettings } from "./use-settings";

export function BrandLogo({ refusal }: { refusal: string | undefined }) {
  const { logo } = useSettings();
  const send = useMutation({
    mutationFn: (file: File) => upload("logo", file, {}),
    onSuccess: () => toast.success("Logo saved"),
  });
  const remove = useMutation(
    useTRPC().admin.settings.removeLogo.mutationOptions({
      onSuccess() {
        send.reset();
        toast.success("Logo removed");
      },
      onError: toastFailure,
    }),
  );
  return (
    <div className="flex flex-col gap-1.5">
      <h3 className="font-medium text-sm">Logo</h3>
      <div className="flex flex-wrap gap-2">
        <FileButton pending={send.isPending} disabledReason={refusal} onFile={send.mutate}>
          <ImageUp /> {logo ? "Replace logo" : "Upload a logo"}
        </FileButton>
        {logo && (
          <Button variant="ghost" pending={remove.isPending} disabledReason={refusal} onClick={() => remove.mutate()}>
            Remove logo
          </Button>
        )}
      </div>
      {send.error && <ErrorText>{failureOf(send.error).message}</ErrorText>}
      <p className="text-muted text-sm">
        A PNG or a JPEG of up to {LIMITS.logoBytes / 1024 / 1024} MB and {LIMITS.logoSide} pixels a side. A wide one
        takes the place of your name.
      </p>
      {!refusal && <FileDrop onFile={send.mutate}>Drop your logo</FileDrop>}
    </div>
  );
}
