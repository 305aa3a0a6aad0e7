export { createGateway, type Gateway, type GatewayOptions } from "./gateway.ts";
export { type GatewayLimits, parseQuery } from "./query/limits.ts";
