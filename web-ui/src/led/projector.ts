import type { Film } from "../api/types";
import { placementsAt, sceneAt } from "./playback";

/** Skips every other frame, which is smooth enough for LEDs. */
const PAUSE_MS = 20;

const painters = new Set<(now: number) => void>();
let running = false;

function paintAll() {
  for (const paint of painters) {
    paint(performance.now());
  }
  running = painters.size > 0;
  if (running) {
    setTimeout(() => requestAnimationFrame(paintAll), PAUSE_MS);
  }
}

function decode(png: string): Promise<ImageBitmap> {
  const text = atob(png);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return createImageBitmap(new Blob([bytes], { type: "image/png" }));
}

/**
 * Plays a film on a canvas of its size until the returned function is called. The canvas keeps its last picture until
 * the film is ready, so that a changed value does not blink.
 *
 * @param startedAt by `performance.now`; null for the first moment alone
 */
export function project(film: Film, canvas: HTMLCanvasElement, startedAt: number | null): () => void {
  let stopped = false;
  let paint: (now: number) => void = () => undefined;
  const scenes = startedAt === null ? film.scenes.slice(0, 1).map(({ still }) => ({ still, reels: [] })) : film.scenes;
  const pictures = Promise.all(
    scenes.map(({ still, reels }) => Promise.all([still, ...reels.map(({ strip }) => strip)].map(decode))),
  );

  void pictures.then((decoded) => {
    const context = canvas.getContext("2d");
    if (stopped || !context) {
      return;
    }
    let painted = "";
    paint = (now) => {
      const { index, ms } = sceneAt(film, startedAt === null ? 0 : now - startedAt);
      const reels = scenes[index]?.reels.map((reel) => ({ reel, places: placementsAt(reel, ms) })) ?? [];
      const frame = JSON.stringify([index, reels.map(({ places }) => places)]);
      const [still, ...strips] = decoded[index] ?? [];
      if (frame === painted || !still) {
        return;
      }
      painted = frame;
      context.drawImage(still, 0, 0);
      reels.forEach(({ reel: { x, y, width, height }, places }, i) => {
        for (const { page, dx, dy } of places) {
          const [left, top] = [Math.max(0, -dx), Math.max(0, -dy)];
          const [across, down] = [width - Math.abs(dx), height - Math.abs(dy)];
          const strip = strips[i];
          if (strip) {
            context.drawImage(
              strip,
              left,
              page * height + top,
              across,
              down,
              x + left + dx,
              y + top + dy,
              across,
              down,
            );
          }
        }
      });
    };
    paint(performance.now());
    if (scenes.length > 1 || scenes.some(({ reels }) => reels.length > 0)) {
      painters.add(paint);
      if (!running) {
        paintAll();
      }
    }
  });

  return () => {
    stopped = true;
    painters.delete(paint);
  };
}
