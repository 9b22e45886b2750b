import { useDocumentVisibility, useNetwork } from "@mantine/hooks";
import { useEffect, useState } from "react";
import { api } from "../api/client";
import { queryClient, TOPICS } from "../api/queryClient";
import { openEventStream } from "./eventStream";
import { createRefresher } from "./refresher";

/** Marks a topic as changed. Edits call it too, so that they show even while the stream is down. */
export const refresh = createRefresher(queryClient);

/** Keeps every query up to date, and tells whether the connection for that is lost. */
export function useLiveUpdates(): { lost: boolean } {
  const [lost, setLost] = useState(false);
  const visible = useDocumentVisibility() === "visible";
  const { online } = useNetwork();

  // biome-ignore lint/correctness/useExhaustiveDependencies: a change of network can kill a stream without ending it.
  useEffect(() => {
    // A browser allows six connections to a host, so streams in forgotten tabs would starve the one in use.
    if (!visible) {
      return undefined;
    }
    return openEventStream({
      onOpen() {
        setLost(false);
        TOPICS.forEach(refresh);
      },
      onChange: refresh,
      onFailure() {
        setLost(true);
        void checkSignedIn();
      },
    });
  }, [visible, online]);

  return { lost };
}

/** EventSource hides the status. An ordinary request finds out about a 401, and the client then leads to the login. */
function checkSignedIn() {
  return api.GET("/api/v1/me").catch(() => undefined);
}
