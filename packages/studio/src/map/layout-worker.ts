import { type LayoutTask, solveLayout } from "@metamaps/renderer-svg/internal";

self.onmessage = ({ data }: MessageEvent<LayoutTask>) => self.postMessage(solveLayout(data, () => {}));
