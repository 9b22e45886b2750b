import { useWindowVirtualizer } from "@tanstack/react-virtual";
import { Fragment, type ReactNode, useLayoutEffect, useRef, useState } from "react";

interface Props<T> {
  items: readonly T[];
  /** In pixels. Without it there is one column. */
  minColumnWidth?: number;
  /** In pixels. A guess: rows are measured once they are drawn. */
  rowHeight: number;
  gap?: number;
  children: (item: T) => ReactNode;
}

/** A grid that scrolls with the window and draws only the rows in view. */
export function VirtualGrid<T extends { id: number }>({
  items,
  minColumnWidth,
  rowHeight,
  gap = 12,
  children,
}: Props<T>) {
  const { ref, width, top } = usePlace();
  const columns = minColumnWidth ? Math.max(1, Math.floor((width + gap) / (minColumnWidth + gap))) : 1;
  const rows = useWindowVirtualizer({
    count: Math.ceil(items.length / columns),
    estimateSize: () => rowHeight,
    scrollMargin: top,
    overscan: 2,
    gap,
    useFlushSync: false,
  });
  // What is drawn before the width is known would all be drawn again.
  const drawn = width === 0 ? [] : rows.getVirtualItems();

  return (
    <div ref={ref} style={{ position: "relative", height: rows.getTotalSize() }}>
      {drawn.map((row) => (
        <div
          key={row.key}
          ref={rows.measureElement}
          data-index={row.index}
          style={{
            position: "absolute",
            insetInline: 0,
            top: row.start - top,
            display: "grid",
            gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
            gap,
          }}
        >
          {items.slice(row.index * columns, (row.index + 1) * columns).map((item) => (
            <Fragment key={item.id}>{children(item)}</Fragment>
          ))}
        </div>
      ))}
    </div>
  );
}

/** An element's width, and its distance from the top of the page. */
function usePlace() {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [top, setTop] = useState(0);
  useLayoutEffect(() => {
    function measure() {
      const box = ref.current?.getBoundingClientRect();
      if (box) {
        setWidth(box.width);
        setTop(Math.round(box.top + window.scrollY));
      }
    }
    measure();
    // The body is watched, as a notice above the element moves it without changing its own size.
    const observer = new ResizeObserver(measure);
    observer.observe(document.body);
    return () => observer.disconnect();
  }, []);
  return { ref, width, top };
}
