const MAX_LIMIT = 10_000;

/** Every item of a list, however many pages that takes. */
export async function allPages<T extends { id: number }>(
  fetchPage: (query: { limit: number; offset: number }) => Promise<{ items: T[]; total: number }>,
): Promise<T[]> {
  // By id, as an item can move to the next page between two requests.
  const found = new Map<number, T>();
  let offset = 0;
  while (true) {
    const { items, total } = await fetchPage({ limit: MAX_LIMIT, offset });
    for (const item of items) {
      found.set(item.id, item);
    }
    offset += items.length;
    if (offset >= total || items.length === 0) {
      return [...found.values()];
    }
  }
}
