export * from "@metamaps/core/testing";
