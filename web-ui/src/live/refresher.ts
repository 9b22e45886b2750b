import type { QueryClient } from "@tanstack/react-query";
import type { Topic } from "../api/queryClient";

const PAUSE_MS = 300;
const PATIENCE_MS = 3000;

function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/**
 * Gives a function to call on each change. A topic's first change is fetched at once; all that come during that fetch
 * or the pause after it are covered by one more. So a slow service is asked less often, and the last change still shows.
 */
export function createRefresher(client: QueryClient): (topic: Topic) => void {
  const changed = new Set<Topic>();
  const busy = new Set<Topic>();

  async function drain(topic: Topic) {
    busy.add(topic);
    while (changed.delete(topic)) {
      // Invalidating alone would settle for a first fetch that is under way, which may predate the change.
      // That one may finish first, so that a page does not wait for its data twice.
      const underWay = client.refetchQueries({ queryKey: [topic], fetchStatus: "fetching" }, { cancelRefetch: false });
      await Promise.race([underWay, pause(PATIENCE_MS)]);
      await client.cancelQueries({ queryKey: [topic] });
      await client.invalidateQueries({ queryKey: [topic] });
      await pause(PAUSE_MS);
    }
    busy.delete(topic);
  }

  return (topic) => {
    changed.add(topic);
    if (!busy.has(topic)) {
      void drain(topic);
    }
  };
}
