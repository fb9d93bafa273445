"use client";

import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { parseAsString, useQueryStates } from "nuqs";
import { useState } from "react";
import { failureOf } from "@/components/api/failure";
import { useTRPC } from "@/components/api/trpc";
import { Button } from "@/components/ui/button";
import { ErrorText } from "@/components/ui/field";
import { useFormatMoney } from "@/components/ui/money";
import { Skeleton } from "@/components/ui/states";
import { parseAmount } from "@/server/kit/money";
import type { WalletView } from "@/server/wallets/view";
import { defaultChoice, NEW_CARD, useSavedMethods } from "./method-choice";
import { type Start, TopUpDialog } from "./top-up-dialog";
import { TopUpOutcome } from "./top-up-outcome";
import { Company } from "./visit";

const NOTE = "text-muted text-sm sm:max-w-64 sm:text-right";

/** The way to top a wallet up, or why there is none, and how the last top-up ended. */
export function TopUp({ wallet }: { wallet: WalletView }) {
  const format = useFormatMoney();
  const limitsQuery = useQuery(useTRPC().portal.topUps.limits.queryOptions({ walletId: wallet.id }));
  const methodsQuery = useSavedMethods();
  const [limits, methods] = [limitsQuery.data, methodsQuery.data];
  const [start, setStart] = useState<Start>();
  // The way back from the provider's page adds both to the address.
  const [{ topUpId }, setReturn] = useQueryStates({ topUpId: parseAsString, outcome: parseAsString });

  function offer() {
    if (wallet.status !== "active" || wallet.funds === "shared") return null;
    if (!limits || !methods) {
      const error = limitsQuery.error ?? methodsQuery.error;
      return error ? (
        <ErrorText>{failureOf(error).message}</ErrorText>
      ) : (
        <Skeleton className="h-11 w-full sm:h-10 sm:w-28" />
      );
    }
    if (!limits.enabled) {
      return (
        <p className={NOTE}>
          Top-ups by card are not available here. To add funds, contact <Company />.
        </p>
      );
    }
    if (parseAmount(limits.most) < parseAmount(limits.least)) {
      return (
        <p className={NOTE}>
          Top-ups by card stop at a balance of {format(limits.maxBalance, wallet.currency)}
          {parseAmount(limits.pending) > 0n && ", counting pending ones"}. To add more, contact <Company />.
        </p>
      );
    }
    const open = () => setStart({ amount: "", choice: defaultChoice(methods) });
    return (
      <Button variant="primary" size="lg" className="max-sm:w-full" onClick={open}>
        <Plus /> Top up
      </Button>
    );
  }

  function showOutcome(id: string) {
    setStart(undefined);
    void setReturn({ topUpId: id });
  }

  function tryAgain(amount: string) {
    void setReturn(null);
    setStart({ amount, choice: NEW_CARD });
  }

  return (
    <>
      {offer()}
      {start && limits && methods && (
        <TopUpDialog {...{ wallet, limits, methods, start }} onSent={showOutcome} onClose={() => setStart(undefined)} />
      )}
      {topUpId && <TopUpOutcome topUpId={topUpId} onTryAgain={tryAgain} onClose={() => setReturn(null)} />}
    </>
  );
}
