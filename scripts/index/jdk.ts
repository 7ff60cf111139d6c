/** The public API of a JDK, read from its `jmods` folder. */
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { javaClassOf, readClassFile } from "../../src/library/classfile/index.ts";
import { openRoot } from "../../src/library/classpath/roots.ts";
import { ClassPathStore } from "../../src/library/classpath/store.ts";
import { outerIdOf } from "../../src/library/ids.ts";
import { hasFlag, type JavaClass, type JavaDeclaration } from "../../src/syntax/java/model.ts";

const JDK_VERSION = "17";

export interface JavaApi {
  readonly packages: readonly string[];
  readonly classes: ReadonlyMap<string, JavaClass>;
}

export function fail(message: string): never {
  throw new Error(message);
}

/** `JAVA_HOME`, or else the JDK whose `java` is on the path. */
export function jdkHome(): string {
  const settings = (): string => spawnSync("java", ["-XshowSettings:properties", "-version"], { encoding: "utf8" }).stderr ?? "";
  const home = process.env.JAVA_HOME || /java\.home = (.*)/.exec(settings())?.[1] || "";
  const release = existsSync(join(home, "jmods")) ? readFileSync(join(home, "release"), "utf8") : "";
  const version = /^JAVA_VERSION="(\d+)/m.exec(release)?.[1];
  return version === JDK_VERSION ? home : fail(`set JAVA_HOME to a JDK ${JDK_VERSION} that has a jmods folder`);
}

/** The public classes of the exported packages, and the hidden ones that they inherit from or mention. */
export function readJdk(home: string): JavaApi {
  // Incubator modules are not visible unless a build asks for them.
  const names = readdirSync(join(home, "jmods")).filter((name) => !name.startsWith("jdk.incubator."));
  const modules = names.sort().map((name) => join(home, "jmods", name));
  const exported = modules.map((path) => ({ path, packages: exportsOf(home, path) }));
  const publicClasses = exported.flatMap(({ path, packages }) => publicClassesOf(path, packages));
  const classes = new Map(publicClasses.map((each) => [each.id, each]));
  const store = new ClassPathStore(modules, fail);
  for (const each of classes.values()) {
    for (const id of mentionedClasses(each)) {
      if (!classes.has(id)) classes.set(id, apiOf(store.findClass(id)?.java ?? fail(`${each.id} needs the missing ${id}`)));
    }
  }
  return { packages: exported.flatMap(({ packages }) => packages), classes };
}

export function publicClassesOf(path: string, packages: readonly string[]): JavaClass[] {
  const root = openRoot(path);
  const files = packages.flatMap((name) => root.filesIn(name)).filter((file) => file.endsWith(".class"));
  const all = new Map(
    files.map((file) => javaClassOf(readClassFile(root.read(file) ?? fail(file)))).map((each) => [each.id, each]),
  );
  const isReachable = (id: string | undefined): boolean => id === undefined || (isApi(all.get(id)) && isReachable(outerIdOf(id)));
  return [...all.values()].filter(({ id }) => isReachable(id)).map(apiOf);
}

function exportsOf(home: string, module: string): string[] {
  const description = execFileSync(join(home, "bin", "jmod"), ["describe", module], { encoding: "utf8" });
  return description.match(/(?<=^exports )\S+/gm) ?? [];
}

function isApi(declaration: JavaDeclaration | undefined): boolean {
  return declaration !== undefined && (hasFlag(declaration, "public") || hasFlag(declaration, "protected"));
}

function apiOf(declaration: JavaClass): JavaClass {
  return {
    ...withoutInternalAnnotations(declaration),
    fields: declaration.fields.filter(isApi).map(withoutInternalAnnotations),
    methods: declaration.methods.filter(isApi).map(withoutInternalAnnotations),
  };
}

function withoutInternalAnnotations<Declaration extends JavaDeclaration>(declaration: Declaration): Declaration {
  const kept = declaration.annotations?.filter(({ name }) => !/^(jdk\/internal|sun)\//.test(name));
  return { ...declaration, annotations: kept?.length ? kept : undefined };
}

/** Its outer class, and each class in a type of its API. */
function mentionedClasses(declaration: JavaClass): string[] {
  const ids = [outerIdOf(declaration.id)];
  JSON.stringify(declaration, (key, value) => {
    if (key === "id") ids.push(value);
    return value;
  });
  return ids.filter((id) => id !== undefined);
}
