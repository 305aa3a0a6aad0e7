export { createGateway, type Gateway, type GatewayOptions } from "./gateway.ts";
export { type Limits as GatewayLimits, parseQuery } from "./query/limits.ts";
