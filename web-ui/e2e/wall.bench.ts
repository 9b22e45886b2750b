import { setTimeout as pause } from "node:timers/promises";
import { type Browser, expect, type Page, test } from "@playwright/test";
import type { Schemas } from "../src/api/types";
import { SIGNS, withLargeFleet } from "./largeFleet";
import { PASSWORD } from "./stack";

const LOADS = 5;
/** A new window keeps Chromium busy for about this long, which is no part of opening a page. */
const WINDOW_MS = 2000;
const SCROLL_MS = 5000;
const PIXELS_A_SECOND = 1500;

test(`the wall with ${SIGNS} screens`, ({ browser }) =>
  withLargeFleet(async (fleet, address, screenIds) => {
    const loads = [];
    for (let i = 0; i < LOADS; i++) {
      const { page, requests } = await signIn(browser, address);
      const { listed, lit } = await openWall(page);
      const filtered = await filter(page);
      loads.push({ listed, lit, filtered, requests: requests.length });
      await page.context().close();
    }
    console.log(`\n${SIGNS} screens. From navigation with a cold cache, ${LOADS} times:`);
    console.table({
      "counts, names and states, ms": spread(loads.map(({ listed }) => listed)),
      "and the previews lit, ms": spread(loads.map(({ lit }) => lit)),
      "and then a search answered, ms": spread(loads.map(({ filtered }) => filtered)),
      "API requests": spread(loads.map(({ requests }) => requests)),
    });

    const { page, requests } = await signIn(browser, address);
    await openWall(page);
    const atRest = await scroll(page, requests);

    const message: Schemas["MessageInput"] = { zones: [{ type: "text", text: "Road closed" }], target: { screenIds } };
    const [publishing] = await Promise.all([scroll(page, requests), fleet.api("POST", "messages", message)]);

    console.log(`Frames while scrolling ${PIXELS_A_SECOND} pixels a second for ${SCROLL_MS / 1000} s:`);
    console.table({ "values ticking": atRest, "publishing to all": publishing });
  }));

/** A page with a cache of its own, and the API requests that it makes. */
async function signIn(browser: Browser, baseURL: string) {
  const page = await (await browser.newContext({ baseURL })).newPage();
  await page.request.post("/login", { form: { username: "admin", password: PASSWORD }, maxRedirects: 0 });
  await pause(WINDOW_MS);
  const requests: string[] = [];
  page.on("request", (request) => {
    if (request.url().includes("/api/")) {
      requests.push(request.url());
    }
  });
  return { page, requests };
}

/** Milliseconds from navigation until all screens are counted and listed, and until each in view has LEDs alight. */
async function openWall(page: Page) {
  await page.goto("/#/screens", { waitUntil: "commit" });
  const listed = await page.waitForFunction((signs) => {
    const counted = document.querySelector("[aria-pressed=true] b")?.textContent === signs.toLocaleString("en-GB");
    return counted && document.querySelector("article") && performance.now();
  }, SIGNS);
  const lit = await page.waitForFunction(() => {
    const isLit = (card: Element) => {
      const canvas = card.querySelector("canvas");
      const pixels = canvas?.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data;
      return pixels?.some((value, i) => i % 4 !== 3 && value > 0);
    };
    const cards = [...document.querySelectorAll("article")].filter(
      (card) => card.getBoundingClientRect().top < window.innerHeight,
    );
    return cards.length > 0 && cards.every(isLit) && performance.now();
  });
  return { listed: Number(await listed.jsonValue()), lit: Number(await lit.jsonValue()) };
}

/** Milliseconds from navigation until a search has left only its screens. */
async function filter(page: Page): Promise<number> {
  await page.locator("input[type=search]").fill("shop");
  const ready = await page.waitForFunction(() => {
    const cards = [...document.querySelectorAll("article")];
    return cards.length > 0 && cards.every(({ ariaLabel }) => ariaLabel?.endsWith("Shop")) && performance.now();
  });
  return Number(await ready.jsonValue());
}

/** Goes on from where the page is, so that it meets cards that it has not seen, and turns round at the end. */
async function scroll(page: Page, requests: string[]) {
  const before = requests.length;
  const frames = await page.evaluate(
    async ({ duration, speed }) => {
      const nextFrame = () => new Promise(requestAnimationFrame);
      const end = document.documentElement.scrollHeight - window.innerHeight;
      const from = window.scrollY;
      const start = await nextFrame();
      const times: number[] = [];
      for (let last = start; last - start < duration; ) {
        const travelled = (from + ((last - start) * speed) / 1000) % (2 * end);
        window.scrollTo(0, end - Math.abs(end - travelled));
        const now = await nextFrame();
        times.push(now - last);
        last = now;
      }
      return times;
    },
    { duration: SCROLL_MS, speed: PIXELS_A_SECOND },
  );
  await expect(page.getByRole("article").first()).toBeAttached();
  return {
    "median, ms": percentile(frames, 50),
    "95th, ms": percentile(frames, 95),
    "worst, ms": percentile(frames, 100),
    "API requests": requests.length - before,
  };
}

function spread(values: number[]) {
  return { least: percentile(values, 1), median: percentile(values, 50), most: percentile(values, 100) };
}

function percentile(values: number[], percent: number): number {
  return Math.round(values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1] ?? Number.NaN);
}
