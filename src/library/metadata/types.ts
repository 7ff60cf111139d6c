/** Reads the types and type parameters of one class or file's metadata. */
import { FUNCTION_FAMILIES } from "../../types/builtins.ts";
import { simpleNameOf } from "../ids.ts";
import { MAX_NESTING, MAX_TYPES_IN_METADATA, UnreadableError } from "../limits.ts";
import { readAnnotations } from "./annotations.ts";
import { type Message, required } from "./message.ts";
import {
  flag,
  type KotlinAnnotation,
  type KotlinType,
  type KotlinTypeArgument,
  type KotlinTypeParameter,
  nonEmpty,
  unless,
} from "./model.ts";
import type { Names } from "./names.ts";
import {
  BIT,
  hasBit,
  STAR_PROJECTION,
  TABLE,
  TYPE,
  TYPE_ARGUMENT,
  TYPE_PARAMETER,
  TYPE_TABLE,
  type TypeField,
  VARIANCES,
} from "./schema.ts";

interface TypeTable {
  readonly types: readonly Message[];
  /** The types from this index on are nullable without saying so. */
  readonly firstNullable: number;
}

interface TypeEntry {
  readonly message: Message;
  readonly isNullable: boolean;
}

export class TypeReader {
  private constructor(
    readonly names: Names,
    private readonly table: TypeTable,
    /** A declaration may refer to its own type parameters by name. */
    private readonly parameterIds: ReadonlyMap<string, number>,
    private readonly budget: { types: number },
  ) {}

  static of(container: Message, names: Names): TypeReader {
    const table = typeTableOf(container) ?? { types: [], firstNullable: 0 };
    return new TypeReader(names, table, new Map(), { types: MAX_TYPES_IN_METADATA });
  }

  /** The reader for what is inside a declaration, and the type parameters that it declares in `field`. */
  enter(declaration: Message, field: number): [inside: TypeReader, parameters: readonly KotlinTypeParameter[] | undefined] {
    const parameters = declaration.messages(field);
    const ids = new Map(parameters.map((each) => [this.names.string(each.int(TYPE_PARAMETER.name)), idOf(each)]));
    const inside = new TypeReader(this.names, typeTableOf(declaration) ?? this.table, ids, this.budget);
    return [inside, nonEmpty(parameters.map((each) => inside.typeParameter(each)))];
  }

  type(owner: Message, field: TypeField, depth = 0): KotlinType | undefined {
    const [entry] = this.entries(owner, field);
    return entry && this.read(entry, depth);
  }

  types(owner: Message, field: TypeField): KotlinType[] {
    return this.entries(owner, field).map((entry) => this.read(entry, 0));
  }

  private typeParameter(parameter: Message): KotlinTypeParameter {
    const annotations = readAnnotations(parameter, TYPE_PARAMETER.annotation, this.names);
    return {
      id: idOf(parameter),
      name: this.names.string(parameter.int(TYPE_PARAMETER.name)),
      variance: unless("invariant", VARIANCES[parameter.int(TYPE_PARAMETER.variance) ?? -1]),
      reified: flag(parameter.int(TYPE_PARAMETER.reified) === 1),
      onlyInputTypes: flag(annotations.some(({ id }) => id === "kotlin/internal/OnlyInputTypes")),
      bounds: nonEmpty(this.types(parameter, TYPE_PARAMETER.bound)),
    };
  }

  private entries(owner: Message, [inPlace, inTable]: TypeField): TypeEntry[] {
    const written = owner.messages(inPlace);
    if (written.length > 0) return written.map((message) => ({ message, isNullable: false }));
    return owner.ints(inTable).map((index) => ({
      message: required(this.table.types[index], "a type"),
      isNullable: index >= this.table.firstNullable,
    }));
  }

  private read({ message, isNullable }: TypeEntry, depth: number): KotlinType {
    if (depth > MAX_NESTING) throw new UnreadableError(`it has a type nested more than ${MAX_NESTING} deep`);
    if (--this.budget.types < 0) throw new UnreadableError(`it spells out more than ${MAX_TYPES_IN_METADATA} types`);
    const flags = message.int(TYPE.flags) ?? 0;
    const annotations = readAnnotations(message, TYPE.annotation, this.names);
    const own = message.messages(TYPE.argument).map((argument) => this.argument(argument, depth + 1));
    const type: KotlinType = {
      of: this.classifier(message),
      args: nonEmpty([...own, ...(this.type(message, TYPE.outer, depth + 1)?.args ?? [])]),
      nullable: flag(isNullable || message.int(TYPE.nullable) === 1),
      notNull: flag(hasBit(flags, BIT.notNullType)),
      upper: this.type(message, TYPE.flexibleUpperBound, depth + 1),
      raw: flag(message.int(TYPE.isRaw) === 1),
      attributes: attributesOf(annotations),
      alias: this.aliasName(message),
      annotations: nonEmpty(annotations.map(({ id }) => id).filter((id) => !id.startsWith("kotlin/"))),
    };
    return hasBit(flags, BIT.suspendType) ? asSuspendFunction(type) : type;
  }

  private classifier(type: Message): string | number {
    const name = type.int(TYPE.parameterName);
    if (name !== undefined) return required(this.parameterIds.get(this.names.string(name)), "a type parameter");
    return type.int(TYPE.parameterId) ?? this.names.classId(type.int(TYPE.classId) ?? type.int(TYPE.aliasId));
  }

  private argument(argument: Message, depth: number): KotlinTypeArgument {
    const projection = argument.int(TYPE_ARGUMENT.projection) ?? -1;
    if (projection === STAR_PROJECTION) return "*";
    const type = required(this.type(argument, TYPE_ARGUMENT.type, depth), "a type argument");
    const variance = unless("invariant", VARIANCES[projection]);
    return variance ? { ...type, variance } : type;
  }

  private aliasName(type: Message): string | undefined {
    const id = this.entries(type, TYPE.abbreviation)[0]?.message.int(TYPE.aliasId);
    return id === undefined ? undefined : simpleNameOf(this.names.classId(id));
  }
}

function idOf(parameter: Message): number {
  return required(parameter.int(TYPE_PARAMETER.id), "the id of a type parameter");
}

function typeTableOf(declaration: Message): TypeTable | undefined {
  const table = declaration.message(TYPE_TABLE);
  if (!table) return undefined;
  const types = table.messages(TABLE.type);
  const firstNullable = table.int(TABLE.firstNullable) ?? -1;
  return { types, firstNullable: firstNullable < 0 ? types.length : firstNullable };
}

function attributesOf(annotations: readonly KotlinAnnotation[]): KotlinType["attributes"] {
  const attributes = annotations.map(attributeOf).filter((attribute) => attribute !== undefined);
  return attributes.length > 0 ? Object.assign({}, ...attributes) : undefined;
}

function attributeOf(annotation: KotlinAnnotation): KotlinType["attributes"] {
  switch (annotation.id) {
    case "kotlin/ExtensionFunctionType":
      return { isExtensionFunction: true };
    case "kotlin/ContextFunctionTypeParams":
      return { contextParameterCount: Number(annotation.arguments?.count ?? 0) };
    case "kotlin/internal/Exact":
      return { exact: true };
    case "kotlin/internal/NoInfer":
      return { noInfer: true };
    case "kotlin/UnsafeVariance":
      return { unsafeVariance: true };
    case "kotlin/jvm/internal/EnhancedNullability":
      return { enhancedNullability: true };
    default:
      return undefined;
  }
}

/** `suspend (A) -> R` is stored as the JVM sees it: `Function2<A, Continuation<R>, Any?>`. */
function asSuspendFunction(type: KotlinType): KotlinType {
  const continuation = type.args?.at(-2);
  if (!type.args || typeof continuation !== "object" || continuation.of !== "kotlin/coroutines/Continuation") return type;
  const inputs = type.args.slice(0, -2);
  const isReflective = String(type.of).startsWith(FUNCTION_FAMILIES.reflect);
  const family = isReflective ? FUNCTION_FAMILIES.reflectSuspend : FUNCTION_FAMILIES.suspend;
  return { ...type, of: `${family}${inputs.length}`, args: [...inputs, continuation.args?.[0] ?? "*"] };
}
