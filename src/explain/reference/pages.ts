/** Every page of the reference. Import it dynamically, so that an ordinary run does not evaluate it. */
import { CALLS } from "./chapters/calls.ts";
import { CLASHES } from "./chapters/clashes.ts";
import { DECLARATIONS } from "./chapters/declarations.ts";
import { INFERENCE } from "./chapters/inference.ts";
import { MISMATCHES } from "./chapters/mismatches.ts";
import { NULLS } from "./chapters/nulls.ts";
import { REIFIED } from "./chapters/reified.ts";
import { TYPE_ARGUMENTS } from "./chapters/type-arguments.ts";
import { TYPE_CHECKS } from "./chapters/type-checks.ts";
import { VARIANCE } from "./chapters/variance.ts";
import type { Chapter, ReferencePage } from "./page.ts";

export const CHAPTERS: readonly Chapter[] = [
  MISMATCHES,
  NULLS,
  INFERENCE,
  CALLS,
  VARIANCE,
  TYPE_ARGUMENTS,
  DECLARATIONS,
  TYPE_CHECKS,
  REIFIED,
  CLASHES,
];

export const PAGES: readonly ReferencePage[] = CHAPTERS.flatMap(({ pages }) => pages);
