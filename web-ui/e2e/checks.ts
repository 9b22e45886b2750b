import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";

/** What the previews within `scope` show, by their names: a digest of each one's pixels, or "dark" if none is lit. */
export function pixelsIn(scope: Page | Locator): Promise<Record<string, string>> {
  return scope.getByRole("img", { name: /^Preview of / }).evaluateAll(async (images: HTMLImageElement[]) => {
    async function digestOf(image: HTMLImageElement) {
      const { naturalWidth: width, naturalHeight: height } = image;
      const canvas = image.complete && width > 0 ? new OffscreenCanvas(width, height).getContext("2d") : null;
      if (!canvas) {
        return "loading";
      }
      canvas.drawImage(image, 0, 0);
      const { data } = canvas.getImageData(0, 0, width, height);
      const lit = data.some((value, i) => i % 4 !== 3 && value > 0);
      return lit ? `lit ${new Uint32Array(await crypto.subtle.digest("SHA-1", data)).join("-")}` : "dark";
    }
    const entries = images.map(async (image) => [image.alt.replace("Preview of ", ""), await digestOf(image)]);
    return Object.fromEntries(await Promise.all(entries));
  });
}

/** Waits for that many previews to be loaded and lit, and gives their pixels. */
export async function litPixelsIn(scope: Page | Locator, count: number): Promise<Record<string, string>> {
  let pixels: Record<string, string> = {};
  await expect(async () => {
    pixels = await pixelsIn(scope);
    expect(Object.values(pixels)).toEqual(Array(count).fill(expect.stringMatching(/^lit/)));
  }).toPass({ timeout: 45_000 });
  return pixels;
}

/** No serious finding, in either theme. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-mantine-color-scheme", colorScheme);
    // Contrast means nothing halfway through a fade.
    await page.waitForFunction(() => !document.getAnimations().some((each) => each instanceof CSSTransition));
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const serious = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
    expect(serious, `Accessibility in the ${colorScheme} theme`).toEqual([]);
  }
}
