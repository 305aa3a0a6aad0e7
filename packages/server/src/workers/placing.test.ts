import fc from "fast-check";
import { expect, test } from "vitest";
import { place } from "./placing.ts";

const NOW = 10_000;
const ROOM = { workers: 4, share: 2, cores: 2 };

const job = (caller, { isAlone = false, key = "shop" } = {}): any => ({
  caller,
  isAlone,
  task: { loan: { sources: [{ key }] } },
});

/** Each of its jobs is a caller's name with the job's age. */
const worker = (jobs: [string, number][] = [], { silence = 0, opened = [] } = {}): any => ({
  running: new Map(jobs.map(([caller, age], i) => [i, { job: job(caller), startedAt: NOW - age }])),
  heardAt: NOW - silence,
  opened: new Set(opened),
});

test("a caller's brief jobs share the worker that has their source open", () => {
  const workers = [worker(), worker([["ada", 5]], { opened: ["shop"] })];
  expect(place(job("ada"), workers, ROOM, NOW)).toBe(workers[1]);
  expect(place(job("bob"), workers, ROOM, NOW)).toBe(workers[0]);
  expect(place(job("ada", { isAlone: true }), workers, ROOM, NOW)).toBe(workers[0]);
});

test("a job that has run for a while is left alone, even by its caller", () => {
  expect(place(job("ada"), [worker([["ada", 500]])], ROOM, NOW)).toBe("grow");
});

test("a caller who has their share doubles up where the event loop is free, and leaves the rest to others", () => {
  const workers = [worker([["ada", 900]], { silence: 900 }), worker([["ada", 900]]), worker()];
  expect(place(job("ada"), workers, ROOM, NOW)).toBe(workers[1]);
  expect(place(job("bob"), workers, ROOM, NOW)).toBe(workers[2]);
});

test("many short jobs take no more workers than there are cores", () => {
  const room = { workers: 6, share: 6, cores: 2 };
  const busyFor = (age) => [worker([["ada", age]]), worker([["ada", age]]), worker()];
  expect(place(job("ada"), busyFor(200), room, NOW)).toBe("wait");
  const workers = busyFor(500);
  expect(place(job("ada"), workers, room, NOW)).toBe(workers[2]);
});

test("one caller cannot take all of a source", () => {
  const workers = [worker(Array(12).fill(["ada", 5])), worker()];
  expect(place(job("ada"), workers, ROOM, NOW)).toBe("wait");
  expect(place(job("ada", { key: "other" }), workers, ROOM, NOW)).not.toBe("wait");
  expect(place(job("bob"), workers, ROOM, NOW)).toBe(workers[1]);
});

test("whatever one caller sends, another's job gets a worker to itself", () => {
  const sent = fc.array(
    fc.record({ isAlone: fc.boolean(), key: fc.constantFrom("shop", "other"), age: fc.nat(999) }),
    {
      maxLength: 60,
      size: "max",
    },
  );
  const property = fc.property(sent, (jobs) => {
    const workers = [];
    for (const { age, ...rest } of jobs) {
      const given = job("ada", rest);
      if (place(given, workers, ROOM, NOW) === "grow") workers.push(worker());
      const choice = place(given, workers, ROOM, NOW);
      if (typeof choice !== "string")
        choice.running.set(choice.running.size, { job: given, startedAt: NOW - age });
    }
    expect(place(job("bob"), workers, ROOM, NOW)).toBe("grow");
  });
  fc.assert(property, { seed: 13 });
});
