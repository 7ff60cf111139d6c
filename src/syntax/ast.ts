/** The Kotlin syntax tree. It holds no semantic data, and every node is a `Span` of the text as the user wrote it. */
import type { Unparsed } from "./ast/common.ts";
import type { Accessor, Annotation, Destructuring, EnumEntry, Member, Parameter } from "./ast/declarations.ts";
import type { Block, Statement } from "./ast/statements.ts";
import type { Span } from "./source.ts";

export type * from "./ast/common.ts";
export type * from "./ast/declarations.ts";
export type * from "./ast/expressions.ts";
export type * from "./ast/statements.ts";
export type * from "./ast/types.ts";

export interface KotlinFile extends Span {
  /** Dotted, and empty for the root package. */
  readonly packageName: string;
  readonly annotations: readonly Annotation[];
  readonly imports: readonly Import[];
  /** Only a script has statements that are not declarations. */
  readonly statements: readonly Statement[];
  /** Every `Unparsed` node of the file, at any depth. Asking for this or the next parses every body. */
  readonly unparsed: readonly Unparsed[];
  /** Every annotation of the file with the span of what it annotates, for `@Suppress`. */
  readonly annotatedSpans: readonly { readonly annotation: Annotation; readonly target: Span }[];
}

export interface Import extends Span {
  readonly path: readonly string[];
  readonly isStar: boolean;
  readonly alias: string | undefined;
}

export type Node = Statement | Member | Block | Accessor | EnumEntry | Parameter | Destructuring;
