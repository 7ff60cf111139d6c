/** How likely it is that one source set is compiled against another. The build is never run, so this is all we know. */
import type { SourceSet } from "./source-sets.ts";
import { ANDROID, JVM } from "./targets.ts";

/** `unlikely` declarations count only for a name that nothing likelier declares. */
export type Visibility = "certain" | "possible" | "unlikely" | "never";

/** Across modules, `certain` means: if the one module depends on the other at all. */
export function visibility(from: SourceSet, to: SourceSet): Visibility {
  if (from === to) return "certain";
  if (to.role === "data") return "never";
  if (to.role === "loose") return "unlikely";
  const byTarget = targetVisibility(from, to);
  if (byTarget === "never") return "never";
  if (to.isTest) return testVisibility(from, to, byTarget);
  if (from.build !== to.build) return "unlikely";
  return to.role === "generated" ? "possible" : byTarget;
}

function testVisibility(from: SourceSet, to: SourceSet, byTarget: Visibility): Visibility {
  if (!from.isTest) return from.role === "source" && !to.setName.endsWith("Fixtures") ? "never" : "unlikely";
  if (to.setName.endsWith("Fixtures")) return "possible";
  // Maven's test jars, and Gradle builds that share a module's test classes.
  if (from.module !== to.module) return "unlikely";
  // Unit, instrumented and integration tests are separate compilations, unless the build joins them.
  return byTarget === "certain" && !to.isMultiplatform ? "possible" : byTarget;
}

/** A set is compiled against those that serve all of its targets, as `iosMain` is against `appleMain`. */
function targetVisibility(from: SourceSet, to: SourceSet): Visibility {
  const own = from.targets;
  const other = to.targets;
  if ((own.mask & other.mask) === 0) return jvmAndAndroidVisibility(from, to);
  if (other.isExact && (own.mask & ~other.mask) === 0) return "certain";
  // A narrower set is in sight only where the build has no other target.
  const isNarrower = (other.mask & ~own.mask) === 0 && (other.mask !== own.mask || from.isMultiplatform);
  return own.isExact && isNarrower ? "unlikely" : "possible";
}

/** An Android module may use a library for the JVM, and `src/main` does not say which of the two it is. */
function jvmAndAndroidVisibility(from: SourceSet, to: SourceSet): Visibility {
  if ((from.targets.mask | to.targets.mask) !== (JVM | ANDROID)) return "never";
  if (from.targets.mask === JVM) return from.isMultiplatform ? "never" : "possible";
  return from.module === to.module && to.isMultiplatform ? "unlikely" : "possible";
}
