export * from "@metamaps/core/kit";
