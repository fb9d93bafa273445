"use client";

import clsx from "clsx";
import { LoaderCircle } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, MouseEvent } from "react";
import { Tooltip } from "./tooltip";

const VARIANTS = {
  primary: "bg-accent text-on-accent shadow-control not-aria-disabled:hover:brightness-90",
  secondary: "border border-line-strong bg-surface shadow-control not-aria-disabled:hover:bg-subtle",
  ghost: "text-muted not-aria-disabled:hover:bg-subtle not-aria-disabled:hover:text-ink",
  danger: "bg-danger-solid text-on-danger shadow-control not-aria-disabled:hover:brightness-90",
};

const SIZES = {
  sm: "h-7 gap-1.5 px-2.5 text-sm",
  md: "h-9 gap-1.5 px-3 text-base sm:h-8 sm:text-sm",
  lg: "h-11 gap-2 px-4 text-base sm:h-10",
  icon: "size-8",
};

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  className?: string;
}

const classesOf = ({ variant = "secondary", size = "md", className }: Look) =>
  clsx(
    "relative inline-flex shrink-0 select-none items-center justify-center whitespace-nowrap rounded-md font-medium",
    VARIANTS[variant],
    SIZES[size],
    className,
  );

export interface ButtonProps extends Look, Omit<ComponentProps<"button">, "disabled"> {
  pending?: boolean;
  /** The only way to disable a button is to say why. It stays focusable, so that everyone can read the reason. */
  disabledReason?: string;
}

const ignore = (event: MouseEvent) => event.preventDefault();

export function Button({ variant, size, className, pending, disabledReason, children, ...rest }: ButtonProps) {
  const inert = pending || Boolean(disabledReason);
  const sends = pending !== undefined;
  // A fast answer can arrive between the two clicks of a double click, and the second would then be a new act.
  const onClick = (event: MouseEvent<HTMLButtonElement>) =>
    sends && event.detail > 1 ? ignore(event) : rest.onClick?.(event);
  const button = (
    <button
      type="button"
      {...rest}
      onClick={onClick}
      {...(inert && { "aria-disabled": true, onClick: ignore, onPointerDown: undefined })}
      aria-busy={pending || undefined}
      className={clsx(classesOf({ variant, size, className }), disabledReason && "cursor-not-allowed opacity-50")}
    >
      <span className={clsx("inline-flex items-center gap-[inherit]", pending && "opacity-0")}>{children}</span>
      {pending && <LoaderCircle className="absolute animate-spin" />}
    </button>
  );
  return disabledReason ? <Tooltip text={disabledReason}>{button}</Tooltip> : button;
}

/** A link to another page, in the shape of a button. */
export function ButtonLink({ variant, size, className, ...rest }: Look & ComponentProps<typeof Link>) {
  return <Link {...rest} className={classesOf({ variant, size, className })} />;
}

/** The same for what the router must not prefetch: a PDF, a download, another site. */
export function ButtonAnchor({ variant, size, className, ...rest }: Look & ComponentProps<"a">) {
  return <a {...rest} className={classesOf({ variant, size, className })} />;
}
