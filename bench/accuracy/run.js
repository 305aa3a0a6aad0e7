// How well the profiler finds keys and relations that were taken away, in databases that it was not fitted on.
import { compare, scoreOf } from "../../tests/profiler/generated/score.js";
import { report } from "../report.js";
import { allCases, heldOut } from "./held-out.js";

const LARGE = 100;
const KINDS = {
  public: (one) => !one.isGenerated,
  [`public, of up to ${LARGE} tables`]: (one) => !one.isGenerated && one.surveys.length <= LARGE,
  generated: (one) => one.isGenerated,
};

const cases = heldOut(await allCases());
const rows = Object.entries(KINDS).flatMap(([kind, isOfKind]) =>
  Object.entries({ named: "kept", scrambled: "scrambled" }).flatMap(([situation, names]) => {
    const chosen = cases.filter((one) => isOfKind(one) && one.situation === situation);
    if (chosen.length === 0) return [];
    const score = scoreOf(chosen.map(({ catalog, answers }) => compare(catalog, answers)));
    return {
      databases: `${chosen.length} ${kind}`,
      names,
      relations: score.relations,
      F1: score.f1.toFixed(3),
      precision: score.precision.toFixed(3),
      recall: score.recall.toFixed(3),
      "right when 95% sure": score.rightWhenSure.toFixed(3),
      "keys right": score.keys.toFixed(3),
    };
  }),
);
report("accuracy", rows);
