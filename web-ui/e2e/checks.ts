import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";
import type { Card } from "./fleet";

/** Waits until a preview has exactly the lit pixels of the simulated card's own panel. */
export async function expectLikeCard(preview: Locator, card: Card): Promise<void> {
  await expect
    .poll(async () =>
      preview.evaluate(
        async (canvas: HTMLCanvasElement, png) => {
          const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
          const copy = new OffscreenCanvas(image.width, image.height).getContext("2d");
          copy?.drawImage(image, 0, 0);
          const real = copy?.getImageData(0, 0, image.width, image.height).data ?? [];
          const shown = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
          if (!real.some((value, i) => i % 4 !== 3 && value > 0)) {
            return "the card is dark";
          }
          return real.length === shown.length && real.every((value, i) => value === shown[i]) ? "alike" : "different";
        },
        (await card.read()).panel,
      ),
    )
    .toBe("alike");
}

/** No serious finding in the light theme, and none of contrast in the dark. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-mantine-color-scheme", colorScheme);
    // Contrast means nothing halfway through a fade.
    await page.waitForFunction(() => !document.getAnimations().some((each) => each instanceof CSSTransition));
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    const { violations } = await (colorScheme === "dark" ? axe.withRules("color-contrast") : axe).analyze();
    const serious = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
    expect(serious, `Accessibility in the ${colorScheme} theme`).toEqual([]);
  }
}

/** Picks a group or a single screen in the target fields within `scope`. */
export async function choose(
  scope: Page | Locator,
  field: "Groups" | "Single screens" | "Except",
  name: string,
): Promise<void> {
  const input = scope.getByRole("combobox", { name: field });
  await input.fill(name);
  await input.page().getByRole("option", { name }).click();
}
