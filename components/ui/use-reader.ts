import { useSyncExternalStore } from "react";

interface Reader {
  locale: string;
  timeZone: string;
}

const ON_THE_SERVER: Reader = { locale: "en", timeZone: "UTC" };

let inThisBrowser: Reader | undefined;

function browserLocale(): string {
  try {
    return new Intl.Locale(navigator.language).toString();
  } catch {
    // Some systems report a tag such as "en-US@posix", which Intl refuses.
    return ON_THE_SERVER.locale;
  }
}

function fromBrowser(): Reader {
  inThisBrowser ??= { locale: browserLocale(), timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone };
  return inThisBrowser;
}

/** For what the server never renders, such as loaded data, a dialog or a toast. All else needs `useReader`. */
export const readerLocale = () => (typeof window === "undefined" ? ON_THE_SERVER : fromBrowser()).locale;

const neverChanges = () => () => {};

/** The reader's locale and time zone. React hydrates with the server's stand-ins and then switches to these. */
export const useReader = () => useSyncExternalStore(neverChanges, fromBrowser, () => ON_THE_SERVER);
