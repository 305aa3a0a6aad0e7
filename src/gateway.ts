export * from "@metamaps/gateway";
