import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
);

export const chromium = (process.env.PINCHLAB_CHROMIUM ? [process.env.PINCHLAB_CHROMIUM] : onPath).find((file) =>
  existsSync(file),
);
