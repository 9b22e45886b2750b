import { TOPICS, type Topic } from "../api/queryClient";

const RECONNECT_MS = 1000;
const MAX_RECONNECT_MS = 5000;

interface Listener {
  onOpen(): void;
  onChange(topic: Topic): void;
  /** An attempt to connect has failed. A stream that merely ends is no failure: the service ends each after a while. */
  onFailure(): void;
}

/** Listens to the service's events until the returned function is called. */
export function openEventStream(listener: Listener): () => void {
  let source: EventSource;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;

  function connect() {
    let opened = false;
    source = new EventSource("/api/v1/events");
    source.onopen = () => {
      opened = true;
      failures = 0;
      listener.onOpen();
    };
    source.onmessage = (event: MessageEvent<string>) => {
      const change: { topic?: string } = JSON.parse(event.data || "{}");
      const topic = TOPICS.find((known) => known === change.topic);
      if (topic) {
        listener.onChange(topic);
      }
    };
    // The browser's own reconnecting stops for good at an error status, such as a proxy's 502 during a restart.
    source.onerror = () => {
      source.close();
      if (!opened) {
        failures += 1;
        listener.onFailure();
      }
      timer = setTimeout(connect, Math.min(RECONNECT_MS * (failures + 1), MAX_RECONNECT_MS));
    };
  }

  connect();
  return () => {
    clearTimeout(timer);
    source.close();
  };
}
