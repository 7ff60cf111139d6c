/** Reports written by hand, so that the formats are tested apart from the analysis. */
import type { FileOutcome } from "../../src/analysis/outcome.ts";
import type { Explanation } from "../../src/explain/explanation.ts";
import { toFileReport } from "../../src/report/data.ts";
import { SourceFile } from "../../src/syntax/source.ts";

export function sourceOf(text: string, path = "A.kt") {
  const file = new SourceFile(path, text);
  /** The first `piece` that is not before `after`. */
  const at = (piece: string, after = "") => {
    const start = text.indexOf(piece, text.indexOf(after));
    if (start < 0) throw new Error(`${path} has no ${piece}`);
    return { file, start, end: start + piece.length };
  };
  const report = (explanations: (Partial<Explanation> & Pick<Explanation, "span">)[], rest: Partial<FileOutcome> = {}) =>
    toFileReport({
      file,
      explanations: explanations.map((each) => ({
        code: "CODE",
        severity: "error",
        message: "wrong",
        otherLabels: [],
        steps: [],
        fixes: [],
        ...each,
      })),
      calls: [],
      signatures: [],
      skipped: [],
      callCount: 0,
      checkedCallCount: 0,
      missingPackages: new Map(),
      ...rest,
    });
  return { at, report };
}

const DEPOT = `open class Vehicle
class Van : Vehicle()

class Garage<V>(private val bays: MutableList<V>) {
    fun park(vehicle: V) = bays.add(vehicle)

    fun newest(): V = bays.last()
}

fun deliver(garage: Garage<out Vehicle>) {
    garage.park(Van())
}
`;

/** An explanation with every part. */
export function depot(path = "Depot.kt") {
  const { at, report } = sourceOf(DEPOT, path);
  const explanation = {
    code: "MEMBER_PROJECTED_OUT",
    span: at("Van()", "deliver"),
    message: "`park` accepts no argument through a `Garage<out Vehicle>`",
    label: "a `Van` may not be one of those",
    otherLabels: [
      { span: at("V", "vehicle: "), text: "`park` takes a `V`" },
      { span: at("out Vehicle"), text: "`V` is some subtype of `Vehicle`, but which is unknown" },
    ],
    steps: [
      { text: "`garage` is a `Garage<out Vehicle>`: a garage for one particular kind of `Vehicle`.", span: at("out Vehicle") },
      { text: "The only type that suits them all is `Nothing`, so here `park` is `fun park(vehicle: Nothing)`." },
      { text: "`Van` is not `Nothing`.", span: at("Van") },
    ],
    counterexample:
      "given `class Other : Vehicle()`, a caller could pass a `Garage<Other>`, and it would end up holding a `Van`.",
    fixes: [{ title: "accept any garage that can take a `Van`", edits: [{ span: at("out Vehicle"), text: "in Van" }] }],
    help: ["`out` is for what is only read from."],
  };
  return report([explanation], { callCount: 5, checkedCallCount: 5 });
}
