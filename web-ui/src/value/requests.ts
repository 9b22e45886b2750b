import { api, bodyOf } from "../api/client";
import type { Schemas } from "../api/types";

/** Which value. Without a screen it is the fleet's. */
export interface Key {
  name: string;
  screenId: number | undefined;
}

export function setValue({ name, screenId: id }: Key, body: Schemas["ValueInput"]) {
  return bodyOf(
    id === undefined
      ? api.PUT("/api/v1/values/{name}", { params: { path: { name } }, body })
      : api.PUT("/api/v1/screens/{id}/values/{name}", { params: { path: { id, name } }, body }),
  );
}

export function deleteValue({ name, screenId: id }: Key) {
  return bodyOf(
    id === undefined
      ? api.DELETE("/api/v1/values/{name}", { params: { path: { name } } })
      : api.DELETE("/api/v1/screens/{id}/values/{name}", { params: { path: { id, name } } }),
  );
}
