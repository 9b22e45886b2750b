import { api, bodyOf, fileBody } from "../api/client";
import type { Schemas } from "../api/types";
import { useChange } from "../api/useChange";

type Order = Omit<Schemas["JobInput"], "settings"> & { settings?: Record<string, unknown> };

/** Starts maintenance. A file among its settings is stored first, and files change with the topic of programs. */
export function useStartJob() {
  return useChange(["jobs", "programs"], async ({ settings: { file, ...others } = {}, ...job }: Order) => {
    const stored = file instanceof File ? await bodyOf(api.POST("/api/v1/files", fileBody(file))) : undefined;
    const settings = { ...others, file: stored?.id };
    // The generated type allows no settings, as they differ from action to action.
    const bodySerializer = () => JSON.stringify({ ...job, settings });
    return bodyOf(api.POST("/api/v1/jobs", { body: job, bodySerializer }));
  });
}
