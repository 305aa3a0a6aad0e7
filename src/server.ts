export * from "@metamaps/server";
