/** The members of a Java class under their Kotlin names: `size()` of a collection is the property `size`, and no function. */
import { hasFlag, JAVA_CONSTRUCTOR, type JavaClass, type JavaMethod, writtenNameOf } from "../../syntax/java/model.ts";
import { lazy, memoized } from "../memo.ts";
import type { CallableSymbol, FunctionSymbol, PropertySymbol } from "../model.ts";
import { getterNameOf, propertiesCompilingTo, setterNameOfGetter } from "./accessor-names.ts";
import { RENAMED_MEMBERS, type RenamedMember } from "./builtin-members.ts";
import type { JavaOwner } from "./declared.ts";
import { ancestorsOf, erasureKey, type Inherited, inheritedMembers } from "./hierarchy.ts";
import { MethodView } from "./methods.ts";
import { fieldProperty, overridingProperty } from "./properties.ts";
import { annotationConstructor, annotationProperty, ENUM_MEMBER_NAMES, enumMembers } from "./special-classes.ts";

const OBJECT_METHOD = /^(hashCode\(\)|toString\(\)|equals\((java.lang.)?Object\))$/;

const IMPLIED_NAMES: ReadonlySet<string> = new Set([
  ...RENAMED_MEMBERS.map(({ kotlinName }) => kotlinName),
  ...ENUM_MEMBER_NAMES,
]);
const knownGetterNameOf = memoized(getterNameOf);

export class MemberTable {
  private javaNames: ReadonlySet<string> | undefined;

  constructor(
    private readonly declaration: JavaClass,
    private readonly owner: JavaOwner,
  ) {}

  readonly constructors: () => readonly FunctionSymbol[] = lazy(() =>
    this.declaration.kind === "annotation"
      ? [annotationConstructor(this.declaration.methods, this.owner)]
      : this.methods(JAVA_CONSTRUCTOR).map((view) => view.symbol()),
  );

  /** A quick test, by Java's names alone. */
  mayHave(name: string): boolean {
    this.javaNames ??= new Set([...this.declaration.fields, ...this.declaration.methods].map((each) => each.name));
    return this.javaNames.has(name) || this.javaNames.has(knownGetterNameOf(name)) || IMPLIED_NAMES.has(name);
  }

  readonly named: (name: string) => readonly CallableSymbol[] = memoized((name) => {
    const fields = this.declaration.fields
      .filter((field) => field.name === name)
      .map((field) => fieldProperty(field, this.owner));
    if (this.declaration.kind === "annotation") {
      return [...fields, ...this.methods(name).map(({ method }) => annotationProperty(method, this.owner))];
    }
    // A private field that backs an inherited property would only stand in its way.
    const isBacking = (field: PropertySymbol): boolean =>
      field.visibility === "private" && this.inheritedProperties(name).length > 0;
    const property = this.overridingProperty(name);
    const generated = this.declaration.kind === "enum" ? enumMembers(name, this.owner) : [];
    return [
      ...fields.filter((field) => !isBacking(field)),
      ...(property ? [property] : []),
      ...this.functions(name),
      ...generated,
    ];
  });

  readonly names: () => readonly string[] = lazy(() => {
    const { fields, methods, kind } = this.declaration;
    const candidates = new Set([
      ...fields.map(({ name }) => name),
      ...methods.flatMap(({ name }) => (name === JAVA_CONSTRUCTOR ? [] : [name, ...this.propertiesBehind(name)])),
      ...this.renamings().map(({ kotlinName }) => kotlinName),
      ...(kind === "enum" ? ENUM_MEMBER_NAMES : []),
    ]);
    return [...candidates].filter((name) => this.named(name).length > 0);
  });

  private readonly methods = memoized((name: string): MethodView[] =>
    this.declaration.methods
      .filter((method) => method.name === name && !this.isEnumHelper(method) && !this.restatesObjectMethod(method))
      .map((method) => new MethodView(method, this.owner)),
  );

  private instanceMethods(name: string, parameterCount: number): MethodView[] {
    return this.methods(name).filter(({ method }) => !hasFlag(method, "static") && method.parameters.length === parameterCount);
  }

  /** A class file has the `values()` and `valueOf(String)` that source only implies. */
  private isEnumHelper({ name, descriptor }: JavaMethod): boolean {
    return this.declaration.kind === "enum" && /^(values\(\)|valueOf\(Ljava\/lang\/String;\))/.test(name + descriptor);
  }

  /** An interface may list `equals` to document it, but every object has one already. */
  private restatesObjectMethod({ name, parameters }: JavaMethod): boolean {
    const types = parameters.map(({ type }) => writtenNameOf(type));
    return this.declaration.kind === "interface" && OBJECT_METHOD.test(`${name}(${types})`);
  }

  private readonly ancestorIds = lazy(() => new Set([...ancestorsOf(this.owner.symbol)].map(({ id }) => id)));

  private renamings(where: (member: RenamedMember) => boolean = (): boolean => true): RenamedMember[] {
    return RENAMED_MEMBERS.filter((member) => where(member) && this.ancestorIds().has(member.classId));
  }

  private renamedMethods({ javaName, parameters }: RenamedMember): MethodView[] {
    return this.methods(javaName).filter((view) => !hasFlag(view.method, "static") && view.javaKeys().join() === parameters);
  }

  private functions(name: string): FunctionSymbol[] {
    const renamed = this.renamings(({ kotlinName }) => kotlinName === name)
      .flatMap((member) => this.renamedMethods(member))
      .map(({ method }) => new MethodView(method, this.owner, name));
    const own = this.methods(name).filter((view) => !this.goesByAnotherName(view));
    if (renamed.length + own.length < 2) return [...renamed, ...own].map((view) => view.symbol());
    const builtins = [...renamed, ...own.filter((view) => view.builtin())];
    // A method that only happens to look like a built-in member, as `CharBuffer.get(int)` does, gives way to the real one.
    const isAccidental = (view: MethodView): boolean =>
      !builtins.includes(view) && builtins.some((builtin) => builtin.signatureKey() === view.signatureKey());
    return [...renamed, ...own.filter((view) => !isAccidental(view))].map((view) => view.symbol());
  }

  private goesByAnotherName(view: MethodView): boolean {
    const { name } = view.method;
    if (this.renamings(({ javaName }) => javaName === name).some((member) => this.renamedMethods(member).includes(view)))
      return true;
    return this.propertiesBehind(name).some((property) => {
      const accessors = this.overridingProperty(property)?.javaAccessors;
      return accessors !== undefined && [accessors.getter, accessors.setter].includes(view.symbol());
    });
  }

  private propertiesBehind(accessor: string): string[] {
    const builtin = this.renamings(({ javaName, parameters }) => javaName === accessor && parameters === undefined);
    return [...builtin.map(({ kotlinName }) => kotlinName), ...propertiesCompilingTo(accessor)];
  }

  private inheritedProperties(name: string): Inherited<PropertySymbol>[] {
    const isKotlinProperty = (symbol: CallableSymbol): symbol is PropertySymbol =>
      symbol.kind === "property" && !symbol.receiverType && (symbol.language === "kotlin" || symbol.javaAccessors !== undefined);
    return inheritedMembers(this.owner.symbol, name, isKotlinProperty);
  }

  private readonly overridingProperty = memoized((name: string): PropertySymbol | undefined => {
    const builtin = this.renamings(({ kotlinName, parameters }) => kotlinName === name && parameters === undefined);
    const [getter] = [...builtin.map(({ javaName }) => javaName), getterNameOf(name)].flatMap((getterName) =>
      this.instanceMethods(getterName, 0),
    );
    const overridden = getter ? this.inheritedProperties(name).filter(({ symbol }) => symbol.modality !== "final") : [];
    if (!getter || overridden.length === 0) return undefined;
    const variable = overridden.find(({ symbol }) => symbol.isVar);
    const setter = variable && this.setterOf(variable);
    // A `var` is overridden only by both of its accessors.
    return variable && !setter ? undefined : overridingProperty(name, { getter, setter }, overridden, this.owner);
  });

  private setterOf({ symbol, substitution }: Inherited<PropertySymbol>): MethodView | undefined {
    const key = erasureKey(symbol.returnType, substitution);
    return this.instanceMethods(setterNameOfGetter(getterNameOf(symbol.name)), 1).find((view) => view.javaKeys()[0] === key);
  }
}
