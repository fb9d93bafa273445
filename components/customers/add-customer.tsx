"use client";

import { Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { usePermissions } from "@/components/access/signed-in";
import { toastFailure } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { useMoneyMutation } from "@/components/api/use-money-mutation";
import { useSettings } from "@/components/settings/use-settings";
import { Checkbox } from "@/components/ui/choices";
import { FormDialog } from "@/components/ui/dialog";
import { DialogButton } from "@/components/ui/dialog-button";
import type { Closable } from "@/components/ui/use-dialogs";
import { useFields } from "@/components/ui/use-fields";
import { useCustomerFields } from "./customer-fields";

function AddCustomerDialog({ onClose }: Closable) {
  const trpc = useTRPC();
  const router = useRouter();
  const currency = useSettings().defaultCurrency;
  const { details, fields } = useCustomerFields();
  const { values, field } = useFields({ withWallet: true });
  const open = useMoneyMutation(
    trpc.admin.wallets.open.mutationOptions({
      onSuccess: ({ id }) => router.push(`/admin/wallets/${id}`),
      onError(error, { customerId }) {
        toastFailure(error);
        router.push(`/admin/customers/${customerId}`);
      },
    }),
  );
  const create = useMoneyMutation(
    trpc.admin.customers.create.mutationOptions({
      onSuccess: ({ id }) =>
        values.withWallet ? open.mutate({ customerId: id, currency }) : router.push(`/admin/customers/${id}`),
    }),
  );
  return (
    <FormDialog
      title="Add a customer"
      action="Add customer"
      mutation={{ error: create.error, isPending: create.isPending || create.isSuccess }}
      onSubmit={() => create.mutate(details)}
      onClose={onClose}
    >
      {fields}
      <Checkbox
        label={`Open a wallet in ${currency}`}
        description="For another currency or a wallet in credits, open it from the customer's page instead."
        {...field("withWallet")}
      />
    </FormDialog>
  );
}

export function AddCustomerButton() {
  return (
    <DialogButton
      variant="primary"
      disabledReason={usePermissions().whyNot("customers")}
      dialog={(onClose) => <AddCustomerDialog onClose={onClose} />}
    >
      <Plus />
      Add a customer
    </DialogButton>
  );
}
