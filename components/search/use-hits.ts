import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { useTRPC } from "@/components/api/trpc";

const TYPING_PAUSE_MS = 120;

/** The records that a search finds. While it is `behind` the typing, they are those of the search before. */
export function useHits(search: string) {
  const [asked, setAsked] = useState(search);
  useEffect(() => {
    const timer = setTimeout(() => setAsked(search), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [search]);
  const query = useQuery(
    useTRPC().admin.search.records.queryOptions(asked ? { search: asked } : skipToken, {
      placeholderData: asked ? keepPreviousData : undefined,
      gcTime: 0,
      retry: false,
    }),
  );
  const behind = search !== "" && (asked !== search || query.isFetching);
  return {
    hits: (search && query.data?.hits) || [],
    behind,
    error: search && !behind ? query.error : null,
    retry: () => void query.refetch(),
  };
}
