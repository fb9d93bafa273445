export const initialOf = (name: string) => name.match(/[\p{L}\p{N}]/u)?.[0].toUpperCase() ?? "";

/** The company's name, after its initial on the accent colour. */
export function BrandMark({ name }: { name: string }) {
  return (
    <span className="flex min-w-0 items-center gap-2.5 font-semibold">
      <span aria-hidden className="grid size-7 shrink-0 place-items-center rounded-lg bg-accent text-on-accent text-sm">
        {initialOf(name)}
      </span>
      <span className="truncate">{name}</span>
    </span>
  );
}
