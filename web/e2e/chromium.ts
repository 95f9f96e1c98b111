import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

// The headless shell comes first: it draws pages alike, but builds no browser window for each test.
const onPath = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
);

export const chromium = (process.env.PINCHLAB_CHROMIUM ? [process.env.PINCHLAB_CHROMIUM] : onPath).find((file) =>
  existsSync(file),
);
