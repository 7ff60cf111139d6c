/** The scopes inside classes, functions and properties. */
import type { FileScope } from "../../symbols/file-scope.ts";
import { remember } from "../../symbols/memo.ts";
import type { CallableSymbol, ClassSymbol, DeclarationSymbol, ValueParameter } from "../../symbols/model.ts";
import { classOf } from "../../symbols/model.ts";
import type { Span } from "../../syntax/source.ts";
import { unmodelled } from "../../types/construct.ts";
import { Body } from "../body.ts";
import { LocalVariable } from "../local-variable.ts";
import { ImplicitReceiver, Scope } from "../scope.ts";

/** Code in a class stands in one of these. */
export class ClassScopes {
  private constructor(
    readonly symbol: ClassSymbol,
    /** Without `this`: what a nested class sees. An object sees itself even here. */
    readonly statics: Scope,
    /** Before the instance exists: the arguments of a superclass's constructor, and default values. */
    readonly header: Scope,
    readonly members: Scope,
  ) {}

  static of(symbol: ClassSymbol, outer: Scope): ClassScopes {
    const { source } = symbol;
    const own = symbol.typeParameters.slice(0, symbol.ownTypeParameterCount);
    let scope = outer.inClass(symbol);
    for (const each of superclassesOf(symbol).reverse()) scope = withStaticsOf(each, scope, each === symbol);
    const self = instanceOf(symbol);
    const statics = symbol.classKind === "object" && !symbol.isAnonymous ? scope.surroundedBy(self) : scope;
    const header = source ? scope.withTypes(source.scope, own) : scope;
    return new ClassScopes(symbol, statics, header, header.surroundedBy(self));
  }

  inBody(body: Body): ClassScopes {
    return new ClassScopes(this.symbol, this.statics.inBody(body), this.header.inBody(body), this.members.inBody(body));
  }

  /** Initializers see the constructor's parameters, but read a `val` or `var` among them as the property. */
  get initializers(): Scope {
    const primary = this.symbol.source?.node.primaryConstructor && this.symbol.constructors[0];
    const plain = primary?.parameters.filter(({ node }) => !node?.property) ?? [];
    return this.members.inBlock().withLocals(plain.map((parameter) => variableOfParameter(parameter, this.symbol)));
  }

  /** A constructor's body has the parameters of its header, and `this` as well. */
  withInstance(header: Scope): Scope {
    return header.surroundedBy(instanceOf(this.symbol));
  }

  around(member: DeclarationSymbol): Scope {
    if (member.kind === "class") return member.modifiers.includes("inner") ? this.members : this.statics;
    return this.members;
  }
}

/** The class itself first. */
function superclassesOf(symbol: ClassSymbol): ClassSymbol[] {
  const classes = [symbol];
  for (const each of classes) {
    const parent = each.supertypes.find((type) => type.kind === "class" && !type.classifier.isInterface);
    if (parent?.kind === "class" && !classes.includes(classOf(parent))) classes.push(classOf(parent));
  }
  return classes;
}

/** The static members of a class include those that it inherits, so only its companion is needed of a superclass. */
function withStaticsOf(symbol: ClassSymbol, outer: Scope, isOwn: boolean): Scope {
  const { companion } = symbol;
  const scope = companion
    ? outer.surroundedBy({ kind: "statics", symbol: companion }).surroundedBy(instanceOf(companion))
    : outer;
  return isOwn ? scope.surroundedBy({ kind: "statics", symbol }) : scope;
}

const instances = new WeakMap<ClassSymbol, ImplicitReceiver>();

function instanceOf(symbol: ClassSymbol): ImplicitReceiver {
  return remember(instances, symbol, () => new ImplicitReceiver(symbol.defaultType, [symbol.name], symbol.written, symbol));
}

/** A script runs inside a class that its host supplies. */
export function scopeOfFile(file: FileScope, body: Body): Scope {
  const scope = Scope.ofFile(file, body);
  return file.file.isScript
    ? scope.surroundedBy(new ImplicitReceiver(unmodelled("the receiver of a script"), [], undefined))
    : scope;
}

const classScopes = new WeakMap<ClassSymbol, ClassScopes>();

/** For a class that is not local. They are built once, in a body that stays empty. */
export function scopesOfClass(symbol: ClassSymbol, file: FileScope, body: Body): ClassScopes {
  const shared = remember(classScopes, symbol, () => {
    const { owner } = symbol;
    const empty = new Body(body.inference, []);
    return ClassScopes.of(symbol, owner ? scopesOfClass(owner, file, empty).around(symbol) : scopeOfFile(file, empty));
  });
  return shared.inBody(body);
}

/** With the type parameters, the context and the receiver of a function or property. */
export function insideCallable(symbol: CallableSymbol, outer: Scope): Scope {
  const { source, receiverType, contextParameters, name } = symbol;
  let scope = (
    source
      ? outer.withTypes(source.scope, symbol.kind === "function" && symbol.isConstructor ? [] : symbol.typeParameters)
      : outer
  ).inBlock();
  if (contextParameters.length > 0) {
    const variables = contextParameters.map((parameter) => variableOfParameter(parameter, symbol));
    scope = scope.surroundedBy({ kind: "context", variables }).withLocals(variables);
  }
  const written = source && "receiver" in source.node ? source.node.receiver : undefined;
  return receiverType ? scope.surroundedBy(new ImplicitReceiver(receiverType, [name], written)) : scope;
}

export function variableOfParameter(parameter: ValueParameter, owner: DeclarationSymbol): LocalVariable {
  const { name, node, typeWritten, type, varargArrayType } = parameter;
  const written = (node?.name ?? owner.written) as Span;
  return new LocalVariable(name, written, varargArrayType ?? type, { role: "parameter", node, typeWritten });
}
