import { keepPreviousData, skipToken, useMutation, useQuery } from "@tanstack/react-query";
import { api, bodyOf } from "../api/client";
import type { Color, Screen, Target, Zone } from "../api/types";
import { refresh } from "../live/useLiveUpdates";

export interface Message {
  text: string;
  color: Color;
}

/** Where the service's problems name the message's text and colour. */
export const TEXT_FIELD = "zones[0].text";
export const COLOR_FIELD = "zones[0].color";

export function usePublish() {
  return useMutation({
    mutationFn: ({ message, target }: { message: Message; target: Target }) =>
      bodyOf(api.POST("/api/v1/messages", { body: { zones: zonesOf(message), target } })),
    onSuccess: () => refresh("campaigns"),
  });
}

/** The address of a picture of the message on that screen. */
export function useDraftPreview(message: Message, screen: Screen | undefined) {
  const query = screen && { model: screen.model, width: screen.width, height: screen.height, colors: screen.colors };
  const wanted = query !== undefined && message.text.trim() !== "";
  return useQuery({
    queryKey: ["draft", message, query],
    queryFn: wanted
      ? async ({ signal }) => {
          const body = { zones: zonesOf(message) };
          return toDataUrl(
            await bodyOf(api.POST("/api/v1/previews", { params: { query }, body, parseAs: "blob", signal })),
          );
        }
      : skipToken,
    placeholderData: wanted ? keepPreviousData : undefined,
  });
}

function zonesOf({ text, color }: Message): Zone[] {
  return [{ type: "text", text, color }];
}

/** Unlike an object URL, it needs no releasing when the cache drops it. */
function toDataUrl(picture: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(picture);
  });
}
