// Takes the picture in the README.

import { fileURLToPath } from "node:url";
import { settled, startBrowser } from "./browser.js";

const path = fileURLToPath(new URL("../../docs/images/playground.png", import.meta.url));

const { browser, url, stop } = await startBrowser();
try {
  const page = await browser.newPage({
    viewport: { width: 1060, height: 580 },
    deviceScaleFactor: 1.5,
  });
  await page.goto(url);
  await settled(page);
  await page.screenshot({ path });
  console.log(`Wrote ${path}`);
} finally {
  await stop();
}
