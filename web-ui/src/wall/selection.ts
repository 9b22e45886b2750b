export interface Selection {
  ids: ReadonlySet<number>;
  /** The last one clicked, from which a range runs. */
  anchor?: number;
}

export const NOTHING: Selection = { ids: new Set() };

/** Turns one over. Given the order on the page, all from the anchor up to it follow suit. */
export function toggle({ ids, anchor }: Selection, id: number, order: readonly number[] = []): Selection {
  const ends = [anchor ?? id, id].map((end) => order.indexOf(end));
  const range = ends.includes(-1) ? [id] : order.slice(Math.min(...ends), Math.max(...ends) + 1);
  return { ...withAll({ ids }, range, !ids.has(id)), anchor: id };
}

export function withAll({ ids }: Selection, some: readonly number[], selected: boolean): Selection {
  const next = new Set(ids);
  for (const id of some) {
    if (selected) {
      next.add(id);
    } else {
      next.delete(id);
    }
  }
  return { ids: next };
}
