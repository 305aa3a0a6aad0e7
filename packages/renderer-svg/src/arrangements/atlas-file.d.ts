declare const atlas: import("./atlas.ts").Atlas;
export default atlas;
