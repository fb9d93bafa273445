"use client";

import clsx from "clsx";
import Link from "next/link";
import { useRouter } from "next/navigation";
import type { MouseEvent, ReactNode } from "react";
import { Card } from "./card";
import { EmptyState, type EmptyStateProps, Skeleton } from "./states";

export interface Column<Row> {
  header: string;
  cell(row: Row): ReactNode;
  /** Amounts go right. `actions` is a narrow last column with a hidden header. */
  align?: "right" | "actions";
  /** No wider than what it holds. */
  narrow?: boolean;
  /** The narrowest screen that shows this column. A phone has room for about two. */
  from?: keyof typeof SHOWN_FROM;
}

export interface TableProps<Row> {
  label: string;
  columns: readonly Column<Row>[];
  /** Undefined while loading. */
  rows: readonly Row[] | undefined;
  empty?: EmptyStateProps;
  /** Where a row leads, or what it opens. Its first cell becomes the link or button for the keyboard. */
  href?(row: Row): string;
  onOpen?(row: Row): void;
  footer?: ReactNode;
}

const SHOWN_FROM = { sm: "max-sm:hidden", md: "max-md:hidden", lg: "max-lg:hidden", xl: "max-xl:hidden" };
const ALIGNED = { left: "text-left", right: "text-right", actions: "w-px py-0! pr-2! pl-0! text-right" };

const cellClasses = <Row,>({ align, from, narrow }: Column<Row>) =>
  clsx("px-3 first:pl-4 last:pr-4", ALIGNED[align ?? "left"], from && SHOWN_FROM[from], narrow && "w-px");

/** A click on the row itself: not on a control, not in a dialog that it rendered, and not the end of a selection. */
const meansTheRow = ({ target, currentTarget }: MouseEvent) =>
  target instanceof Element &&
  currentTarget.contains(target) &&
  !target.closest("a, button, input, select, label") &&
  !window.getSelection()?.toString();

export function Table<Row extends { id: string | number }>(props: TableProps<Row>) {
  const { label, columns, rows, empty, href, onOpen, footer } = props;
  const router = useRouter();
  const open = href ? (row: Row) => router.push(href(row)) : onOpen;

  function firstCell(row: Row, content: ReactNode) {
    if (href) {
      return (
        <Link href={href(row)} prefetch={false} className="block rounded-xs">
          {content}
        </Link>
      );
    }
    if (!onOpen) return content;
    return (
      <button type="button" onClick={() => onOpen(row)} className="block w-full rounded-xs text-left">
        {content}
      </button>
    );
  }

  if (empty && rows?.length === 0) {
    return (
      <Card flush>
        <EmptyState {...empty} />
      </Card>
    );
  }
  return (
    <Card flush>
      <div className="relative overflow-x-auto">
        <table aria-label={label} aria-busy={!rows} className="w-full text-sm">
          <thead>
            <tr>
              {columns.map((column) => (
                <th
                  key={column.header}
                  scope="col"
                  className={clsx("h-9 whitespace-nowrap font-medium text-muted text-xs", cellClasses(column))}
                >
                  <span className={clsx(column.align === "actions" && "sr-only")}>{column.header}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows?.map((row) => (
              <tr
                key={row.id}
                onClick={open && ((event) => meansTheRow(event) && open(row))}
                className={clsx("border-t", open && "cursor-pointer hover:bg-canvas has-focus-visible:bg-canvas")}
              >
                {columns.map((column, index) => (
                  <td key={column.header} className={clsx("h-11 py-2", cellClasses(column))}>
                    {index === 0 ? firstCell(row, column.cell(row)) : column.cell(row)}
                  </td>
                ))}
              </tr>
            )) ?? <LoadingRows columns={columns} />}
          </tbody>
        </table>
      </div>
      {footer}
    </Card>
  );
}

function LoadingRows<Row>({ columns }: { columns: readonly Column<Row>[] }) {
  return ["w-3/4", "w-1/2", "w-2/3", "w-2/5"].map((width) => (
    <tr key={width} className="border-t">
      {columns.map((column) => (
        <td key={column.header} className={clsx("h-11", cellClasses(column))}>
          <Skeleton className={clsx("h-3", width, column.align && "ml-auto")} />
        </td>
      ))}
    </tr>
  ));
}

/** A cell of two lines, such as a name over an email address. Long words break, so the table keeps its width. */
export function TwoLines({ children, below }: { children: ReactNode; below?: ReactNode }) {
  return (
    <span className="wrap-anywhere flex flex-col">
      <span className="font-medium">{children}</span>
      {below && <span className="text-muted">{below}</span>}
    </span>
  );
}

/** A line of a cell that stands in for columns that a phone has no room for. */
export const OnPhone = ({ children }: { children: ReactNode }) => (
  <span className="wrap-anywhere block text-muted sm:hidden">{children}</span>
);
