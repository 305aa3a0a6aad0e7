import { startTrino } from "./start.js";

export default async function setup({ provide }) {
  const { stop, ...trino } = await startTrino();
  provide("trino", trino);
  return stop;
}
