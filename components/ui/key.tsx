export const Key = ({ children }: { children: string }) => (
  <kbd className="rounded-sm border border-line-strong px-1 py-px font-sans text-xs">{children}</kbd>
);

/** What each key does, for a footer. A phone has no keys. */
export const KeyHints = ({ keys }: { keys: Record<string, string> }) =>
  Object.entries(keys).map(([key, act]) => (
    <span key={key} className="flex items-center gap-1.5 max-sm:hidden">
      <Key>{key}</Key>
      {act}
    </span>
  ));
