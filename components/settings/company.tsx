"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { toast } from "sonner";
import { usePermissions } from "@/components/access/signed-in";
import { useTRPC } from "@/components/api/trpc";
import { LocaleField } from "@/components/customers/locale-field";
import { Card, Section } from "@/components/ui/card";
import { Form, SubmitButton } from "@/components/ui/form";
import { Loaded } from "@/components/ui/states";
import { useFields } from "@/components/ui/use-fields";
import type { SettingsView } from "@/server/settings/view";
import { Brand } from "./brand";
import { CompanyFields, companySettingsOf } from "./company-fields";

const NO_LOCALE = { label: "International English", locale: null };

function CompanyForm({ company, timeZone, defaultCurrency, locale }: SettingsView) {
  const router = useRouter();
  const refusal = usePermissions().whyNot("settings");
  const { values, field } = useFields({
    "company.name": company.name,
    "company.email": company.email ?? "",
    "company.address": company.address ?? "",
    "company.taxId": company.taxId ?? "",
    timeZone,
    defaultCurrency,
    locale: locale ?? "",
  });
  const save = useMutation(
    useTRPC().admin.settings.update.mutationOptions({
      onSuccess() {
        toast.success("Company details saved");
        // The sidebar and the tab's title get the name from the server.
        router.refresh();
      },
    }),
  );
  return (
    <Card>
      <Form
        mutation={save}
        onSubmit={() => save.mutate({ ...companySettingsOf(values), locale: values.locale || null })}
      >
        <fieldset disabled={Boolean(refusal)} className="flex min-w-0 flex-col gap-4">
          <CompanyFields field={field} timeZone={values.timeZone} />
          <LocaleField fallback={NO_LOCALE} currency={values.defaultCurrency} {...field("locale")} />
        </fieldset>
        <SubmitButton className="self-start" disabledReason={refusal}>
          Save changes
        </SubmitButton>
      </Form>
    </Card>
  );
}

export function Company() {
  const settings = useQuery(useTRPC().admin.settings.get.queryOptions());
  return (
    <>
      <Section
        title="Company"
        description="Shown in the portal and on new documents. Issued ones keep the details they had."
      >
        <Loaded query={settings}>{(loaded) => <CompanyForm {...loaded} />}</Loaded>
      </Section>
      <Brand />
    </>
  );
}
