import { api, bodyOf, unlessChanged } from "../../api/client";
import { ApiError, isConflict } from "../../api/problem";
import type { Screen } from "../../api/types";

export function retry({ id }: Screen) {
  return bodyOf(api.POST("/api/v1/screens/{id}/retry", { params: { path: { id } } }));
}

export function release({ id }: Screen) {
  return bodyOf(api.POST("/api/v1/screens/{id}/release", { params: { path: { id } } }));
}

export async function remove({ id }: Screen) {
  try {
    await bodyOf(api.DELETE("/api/v1/screens/{id}", { params: { path: { id } } }));
  } catch (error) {
    // Somebody else was quicker.
    if (!(error instanceof ApiError && error.status === 404)) {
      throw error;
    }
  }
}

/** If somebody has changed the screen meanwhile, the tags of their version are changed, so that neither edit is lost. */
export async function retag(screen: Screen, change: (tags: string[]) => string[]) {
  const save = (base: Screen) => {
    const { state: _, ...settings } = base;
    const body = { ...settings, tags: change(base.tags) };
    return bodyOf(api.PUT("/api/v1/screens/{id}", { params: unlessChanged(base), body }));
  };
  try {
    return await save(screen);
  } catch (error) {
    if (!isConflict(error)) {
      throw error;
    }
    return save(await bodyOf(api.GET("/api/v1/screens/{id}", { params: { path: { id: screen.id } } })));
  }
}
