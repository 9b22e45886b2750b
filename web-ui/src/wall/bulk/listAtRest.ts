import { queryClient } from "../../api/queryClient";
import { allScreens } from "../../api/screens";

let holds = 0;

queryClient.setQueryDefaults(allScreens.queryKey, { enabled: () => holds === 0 });

/** Keeps the list of screens from being fetched meanwhile. Changes tell of no deletion, so each would fetch it whole. */
export async function withListAtRest<T>(work: () => Promise<T>): Promise<T> {
  holds++;
  try {
    return await work();
  } finally {
    holds--;
  }
}
