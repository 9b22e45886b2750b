import { useMutation } from "@tanstack/react-query";
import { refresh } from "../live/useLiveUpdates";
import type { Topic } from "./queryClient";

/** A request that changes something. Its topics are loaded again at once, also while the event stream is down. */
export function useChange<Result, Input = void>(topics: readonly Topic[], send: (input: Input) => Promise<Result>) {
  return useMutation({
    mutationFn: (input: Input) => send(input),
    onSettled: () => topics.forEach(refresh),
  });
}
