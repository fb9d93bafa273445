import { useIsMutating, useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import { SECOND } from "@/server/kit/calendar";

/**
 * Keeps the whole page current while a payment is under way, since its end changes balance, history and limits. Give
 * `undefined` until that is known.
 *
 * A page's parts are read at different moments, so a payment can end after the balance was read and before the page
 * asks whether one is under way. That is why a "no" is followed by one more refresh, as is every write.
 */
export function useRefreshWhile(underWay: boolean | undefined): void {
  const queries = useQueryClient();
  const writing = useIsMutating() > 0;
  useEffect(() => {
    if (underWay === undefined || writing) return;
    const timer = setInterval(() => {
      if (document.hidden) return;
      if (!underWay) clearInterval(timer);
      void queries.invalidateQueries(undefined, { cancelRefetch: false });
    }, 5 * SECOND);
    return () => clearInterval(timer);
  }, [underWay, writing, queries]);
}
