/** Parsing descriptors and generic signatures (JVMS 4.3, 4.7.9.1), of which descriptors are a subset. */
import type { JavaPrimitive, JavaType, JavaTypeArgument } from "../../syntax/java/model.ts";
import { ClassFileError } from "./byte-reader.ts";

/** Arrays may have 255 dimensions. */
const MAX_TYPE_DEPTH = 300;

const PRIMITIVES: Readonly<Record<string, JavaPrimitive>> = {
  Z: "boolean",
  C: "char",
  B: "byte",
  S: "short",
  I: "int",
  J: "long",
  F: "float",
  D: "double",
  V: "void",
};

export interface SignatureTypeParameter {
  readonly name: string;
  /** The first is the class bound, which may be missing. */
  readonly bounds: readonly (JavaType | undefined)[];
}

export class SignatureParser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly classIdOf: (binaryName: string) => string,
  ) {}

  typeParameters(): SignatureTypeParameter[] {
    const parameters: SignatureTypeParameter[] = [];
    if (!this.accept("<")) return parameters;
    while (!this.accept(">")) {
      const name = this.nameUntil(":");
      const bounds: (JavaType | undefined)[] = [];
      while (this.accept(":")) bounds.push(this.text[this.at] === ":" ? undefined : this.type());
      parameters.push({ name, bounds });
    }
    return parameters;
  }

  parameters(): JavaType[] {
    if (!this.accept("(")) throw this.malformed();
    const types: JavaType[] = [];
    while (!this.accept(")")) types.push(this.type());
    return types;
  }

  remainingTypes(): JavaType[] {
    const types: JavaType[] = [];
    while (this.at < this.text.length) types.push(this.type());
    return types;
  }

  type(depth = 0): JavaType {
    if (depth > MAX_TYPE_DEPTH) throw this.malformed();
    if (this.accept("L")) return this.classType(depth);
    if (this.accept("[")) return { kind: "array", element: this.type(depth + 1) };
    if (this.accept("T")) {
      const name = this.nameUntil(";");
      this.at++;
      return { kind: "variable", name };
    }
    const name = PRIMITIVES[this.text[this.at++] ?? ""];
    if (!name) throw this.malformed();
    return { kind: "primitive", name };
  }

  private classType(depth: number): JavaType {
    let id = this.classIdOf(this.nameUntil("<.;"));
    let args = this.arguments(depth);
    while (this.accept(".")) {
      id += `.${this.nameUntil("<.;")}`;
      args = [...this.arguments(depth), ...args];
    }
    if (!this.accept(";")) throw this.malformed();
    return args.length > 0 ? { kind: "class", id, args } : { kind: "class", id };
  }

  private arguments(depth: number): JavaTypeArgument[] {
    const args: JavaTypeArgument[] = [];
    if (!this.accept("<")) return args;
    while (!this.accept(">")) {
      if (this.accept("*")) args.push({ kind: "wildcard" });
      else if (this.accept("+")) args.push({ kind: "wildcard", bound: this.type(depth + 1) });
      else if (this.accept("-")) args.push({ kind: "wildcard", bound: this.type(depth + 1), isSuper: true });
      else args.push(this.type(depth + 1));
    }
    return args;
  }

  private accept(character: string): boolean {
    if (this.text[this.at] !== character) return false;
    this.at++;
    return true;
  }

  private nameUntil(terminators: string): string {
    const start = this.at;
    while (this.at < this.text.length && !terminators.includes(this.text.charAt(this.at))) this.at++;
    if (this.at === start || this.at === this.text.length) throw this.malformed();
    return this.text.slice(start, this.at);
  }

  private malformed(): ClassFileError {
    return new ClassFileError(`malformed signature ${JSON.stringify(this.text)}`);
  }
}
