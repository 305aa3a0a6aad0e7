// Only a migration needs Prisma's schema engine. Naming any program keeps Prisma from downloading it.
process.env.PRISMA_SCHEMA_ENGINE_BINARY = process.execPath;

const { cli } = await import("@keystone-6/core/scripts/cli");
await cli(process.cwd(), ["build", "--no-ui"]);
await cli(process.cwd(), ["start", "--no-ui"]);
