import { useMutation } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";

const SECONDS = 8;

/** Shows a name on a found card's sign. It is pending for as long as the name shows. */
export function useIdentify(id: number) {
  return useMutation({
    mutationFn: (name: string) =>
      bodyOf(api.POST("/api/v1/found/{id}/identify", { params: { path: { id } }, body: { name, seconds: SECONDS } })),
  });
}
