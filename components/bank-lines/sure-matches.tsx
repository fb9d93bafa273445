"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { toast } from "sonner";
import { usePermissions } from "@/components/access/signed-in";
import { toastFailure } from "@/components/api/failure";
import { useTRPC, useTRPCClient } from "@/components/api/trpc";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { counted, formatCount } from "@/components/ui/count";
import { localize } from "@/components/ui/localize";
import { useFormatMoney } from "@/components/ui/money";
import type { BankAccountView } from "@/server/banking/view";

export function SureMatches({ account: { id: bankAccountId, currency } }: { account: BankAccountView }) {
  const client = useTRPCClient();
  const format = useFormatMoney();
  const refusal = usePermissions().whyNot("money");
  const sure = useQuery(useTRPC().admin.bankLines.sure.queryOptions({ bankAccountId })).data;
  const [done, setDone] = useState(0);
  const confirm = useMutation({
    async mutationFn() {
      let [confirmed, cursor]: [number, string | null] = [0, null];
      const reasons: string[] = [];
      do {
        setDone(confirmed);
        const step = await client.admin.bankLines.confirmSure.mutate({ bankAccountId, cursor });
        confirmed += step.confirmed;
        reasons.push(...step.refused.map(({ reason }) => localize(reason)));
        cursor = step.nextCursor;
      } while (cursor);
      return { confirmed, reasons };
    },
    onSuccess({ confirmed, reasons }) {
      toast.success(`Matched ${counted(confirmed, "line")}`);
      if (reasons.length > 0) toast.error(`${counted(reasons.length, "line")} could not be matched. ${reasons[0]}`);
    },
    onError: toastFailure,
  });
  if (!sure?.count) return null;
  const { count, amount, links, more } = sure;
  const matches = count === 1 ? "1 sure match" : `${more ? "Over " : ""}${formatCount(count)} sure matches`;
  return (
    <Callout
      tone="positive"
      title={`${matches}, for ${more ? "over " : ""}${format(amount, currency)}`}
      action={
        <Button variant="primary" disabledReason={refusal} pending={confirm.isPending} onClick={() => confirm.mutate()}>
          Confirm {more ? "all sure matches" : matches}
        </Button>
      }
    >
      {confirm.isPending && done > 0
        ? `Matched ${counted(done, "line")} so far. Keep this page open.`
        : `Found by reference.${links > 0 ? ` ${formatCount(links)} already recorded by hand will be linked, and not credited again.` : ""}`}
    </Callout>
  );
}
