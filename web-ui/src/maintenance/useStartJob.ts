import { api, bodyOf, fileBody } from "../api/client";
import type { Schemas } from "../api/types";
import { useChange } from "../api/useChange";

/** Starts maintenance. A file among its settings is stored first, and files change with the topic of programs. */
export function useStartJob() {
  return useChange(
    ["jobs", "programs"],
    async ({ settings: { file, ...others } = {}, ...job }: Schemas["JobInput"]) => {
      const stored = file instanceof File ? await bodyOf(api.POST("/api/v1/files", fileBody(file))) : undefined;
      return bodyOf(api.POST("/api/v1/jobs", { body: { ...job, settings: { ...others, file: stored?.id } } }));
    },
  );
}
