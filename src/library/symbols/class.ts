/** A compiled Kotlin class as a symbol. */

import { type JavaResolver, javaMembersFor } from "../../symbols/java/class-symbol.ts";
import { ancestorsOf } from "../../symbols/java/hierarchy.ts";
import type { MemberTable } from "../../symbols/java/member-table.ts";
import { lazy, remember } from "../../symbols/memo.ts";
import type { CallableSymbol, ClassifierSymbol, ClassSymbol, FunctionSymbol, Modality } from "../../symbols/model.ts";
import { interned } from "../../syntax/interning.ts";
import { ANY, anyType, NOTHING } from "../../types/builtins.ts";
import { classType, invariant, lowerBound, parameterType, unknownType } from "../../types/construct.ts";
import type { ClassType, Type, TypeParameter } from "../../types/model.ts";
import { packageOf } from "../ids.ts";
import type { KotlinClass, KotlinType } from "../metadata/model.ts";
import type { StoredClass, StoredKotlinClass } from "../store.ts";
import { CompiledConstructor, callableSymbol } from "./callables.ts";
import { CompiledDeclaration, CompiledTypeAlias, type Home } from "./declared.ts";
import { CompiledScope } from "./types.ts";

export interface ClassResolver extends JavaResolver {
  findStored(id: string): StoredClass | undefined;
}

export class CompiledClass extends CompiledDeclaration<KotlinClass> implements ClassSymbol {
  readonly kind = "class";
  readonly isLocal = false;
  readonly isAnonymous = false;
  readonly hasUnseenMembers = false;
  readonly id: string = interned(this.data.id);
  readonly classKind: ClassSymbol["classKind"] = this.data.classKind;
  readonly modality: Modality = this.data.modality ?? "final";
  readonly isInterface: boolean = this.classKind === "interface";
  readonly isFinal: boolean = this.modality === "final";
  readonly ownTypeParameterCount: number = this.scope.typeParameters.length;
  readonly typeParameters: readonly TypeParameter[];
  readonly defaultType: ClassType;
  private readonly body: Home = { packageName: this.packageName, owner: this, scope: this.scope };
  private readonly jdkMembers: MemberTable | undefined;
  private readonly members = new Map<string, readonly CallableSymbol[]>();
  private readonly nested = new Map<string, ClassifierSymbol | undefined>();
  private knownConstructors: readonly FunctionSymbol[] | undefined;
  private kotlinNames: ReadonlySet<string> | undefined;
  private knownNames: readonly string[] | undefined;

  constructor(
    { kotlin, java }: StoredKotlinClass,
    private readonly resolver: ClassResolver,
    owner?: CompiledClass,
  ) {
    const outer = kotlin.modifiers?.includes("inner") ? owner : undefined;
    super(kotlin, { packageName: packageOf(kotlin.id), owner, scope: outer?.scope ?? new CompiledScope(resolver) });
    this.typeParameters = [...this.scope.typeParameters, ...(outer?.typeParameters ?? [])];
    const ownArguments = this.typeParameters.map((parameter) => invariant(parameterType(parameter)));
    this.defaultType = classType(this, ownArguments);
    this.jdkMembers = java && javaMembersFor(this, java, resolver);
  }

  private readonly knownSupertypes = lazy(
    (): Type[] => {
      const isRoot = this.id === ANY || this.id === NOTHING;
      const written = isRoot ? [] : (this.data.supertypes ?? []).map((type) => this.supertypeOf(type));
      return isRoot || written.some(({ kind }) => kind === "class") ? written : [anyType(), ...written];
    },
    (): Type[] => [anyType(), unknownType({ kind: "error" })],
  );

  get supertypes(): readonly Type[] {
    return this.knownSupertypes();
  }

  get companion(): ClassSymbol | undefined {
    const found = this.data.companion === undefined ? undefined : this.nestedClassifier(this.data.companion);
    return found?.kind === "class" ? found : undefined;
  }

  get constructors(): readonly FunctionSymbol[] {
    this.knownConstructors ??= [
      ...(this.data.constructors ?? []).map((each) => new CompiledConstructor(each, this, this.body)),
      ...(this.jdkMembers?.constructors() ?? []),
    ];
    return this.knownConstructors;
  }

  get sealedSubclasses(): readonly ClassSymbol[] | undefined {
    if (this.modality !== "sealed") return undefined;
    const subclasses = (this.data.sealedSubclasses ?? []).map((id) => this.resolver.findClass(id));
    return subclasses.every((subclass) => subclass !== undefined) ? subclasses : undefined;
  }

  get declaredMemberNames(): readonly string[] {
    this.knownNames ??= [...new Set([...(this.data.members ?? []).map(({ name }) => name), ...(this.jdkMembers?.names() ?? [])])];
    return this.knownNames;
  }

  mayDeclare(name: string): boolean {
    if (!this.kotlinNames) {
      const { members = [], aliases = [], nestedClasses = [] } = this.data;
      this.kotlinNames = new Set([...[...members, ...aliases].map((each) => each.name), ...nestedClasses]);
    }
    return this.kotlinNames.has(name) || this.jdkMembers?.mayHave(name) === true;
  }

  declaredMembers(name: string): readonly CallableSymbol[] {
    if (!this.mayDeclare(name)) return [];
    return remember(this.members, name, () => [
      ...(this.data.members ?? []).filter((member) => member.name === name).map((member) => callableSymbol(member, this.body)),
      ...(this.jdkMembers?.named(name) ?? []),
    ]);
  }

  nestedClassifier(name: string): ClassifierSymbol | undefined {
    if (!this.data.aliases && !this.data.nestedClasses?.includes(name)) return undefined;
    return remember(this.nested, name, () => {
      const alias = this.data.aliases?.find((each) => each.name === name);
      if (alias) return new CompiledTypeAlias(alias, this.body);
      const stored = this.data.nestedClasses?.includes(name) ? this.resolver.findStored(`${this.id}.${name}`) : undefined;
      return stored?.kotlin && new CompiledClass(stored, this.resolver, this);
    });
  }

  /** Jars of mismatched versions can make a class its own ancestor. */
  private supertypeOf(written: KotlinType): Type {
    const type = lowerBound(this.scope.resolve(written));
    const isSound = type.kind === "class" ? !ancestorsOf(type.classifier).has(this) : type.kind === "unknown";
    return isSound ? type : unknownType({ kind: "error" });
  }
}
