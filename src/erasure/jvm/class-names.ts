/** The names that classes, and the top level of a file, have on the JVM. */
import { binaryNameOf } from "../../library/ids.ts";
import { resolveAnnotation } from "../../symbols/annotations.ts";
import type { FileScope } from "../../symbols/file-scope.ts";
import { javaIdOf } from "../../symbols/java/mapped-types.ts";
import { remember } from "../../symbols/memo.ts";
import type { ClassSymbol } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import { childrenOf } from "../../syntax/walk.ts";

export interface FileClass {
  /** The class that holds the code. */
  readonly name: string;
  /** For one part of a `@JvmMultifileClass`, the class that forwards to all the parts. */
  readonly facade: string | undefined;
}

const localNames = new WeakMap<FileScope, ReadonlyMap<ast.Node, string>>();

export function jvmNameOfClass(symbol: ClassSymbol): string {
  const { source } = symbol;
  if (!symbol.isLocal || !source) return binaryNameOf(javaIdOf(symbol.id) ?? symbol.id);
  const { file } = source.scope;
  return remember(localNames, file, () => nameClassesIn(file)).get(source.node) ?? symbol.name;
}

export function fileClassOf(file: FileScope): FileClass {
  const annotations = file.syntax.annotations.map((node) => resolveAnnotation(node, file.typeScope));
  const given = annotations.find(({ id }) => id === "kotlin/jvm/JvmName")?.arguments.name;
  const plain = `${asClassName(file.file.path.replace(/^.*[\\/]|\.kts?$/g, ""))}Kt`;
  if (typeof given !== "string") return { name: inPackageOf(file, plain), facade: undefined };
  const name = inPackageOf(file, given);
  const isPart = annotations.some(({ id }) => id === "kotlin/jvm/JvmMultifileClass");
  return isPart ? { name: `${name}__${plain}`, facade: name } : { name, facade: undefined };
}

function asClassName(fileName: string): string {
  const safe = fileName.replace(/[^\p{L}\p{Nd}]/gu, "_");
  return /^[\p{L}_]/u.test(safe) ? safe.replace(/^[a-z]/, (letter) => letter.toUpperCase()) : `_${safe}`;
}

function inPackageOf({ packageName }: FileScope, name: string): string {
  return packageName ? `${packageName.replaceAll(".", "/")}/${name}` : name;
}

/** A local class is named by the declarations around it. What has no name takes the next number there, as lambdas do. */
function nameClassesIn(file: FileScope): Map<ast.Node, string> {
  const names = new Map<ast.Node, string>();
  const counters = new Map<string, number>();
  const numbered = (outer: string): string => {
    const count = (counters.get(outer.toUpperCase()) ?? 0) + 1;
    counters.set(outer.toUpperCase(), count);
    return `${outer}$${count}`;
  };
  const top = fileClassOf(file).name;
  const pending: (readonly [ast.Node, string])[] = file.syntax.statements.map((node) => [node, top] as const).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, outer] = next;
    const path = node.kind === "class" && outer === top ? inPackageOf(file, node.name.text) : pathInside(node, outer, numbered);
    if (node.kind === "class") names.set(node, path);
    // The continuation of a suspend function, and the reference that a delegate is given, come first.
    if ((node.kind === "function" && node.modifiers.includes("suspend")) || (node.kind === "property" && node.delegate)) {
      numbered(path);
    }
    const children = node.kind === "enumEntry" && node.body ? childrenOf(node.body) : childrenOf(node);
    if (node.kind === "enumEntry" && node.body) names.set(node.body, path);
    for (const child of children.reverse()) pending.push([child, path]);
  }
  return names;
}

function pathInside(node: ast.Node, outer: string, numbered: (outer: string) => string): string {
  switch (node.kind) {
    case "class":
    case "function":
    case "property":
    case "enumEntry":
      return node.name.text === "<anonymous>" ? numbered(outer) : `${outer}$${node.name.text}`;
    case "lambda":
    case "reference":
      return numbered(outer);
    default:
      return outer;
  }
}
