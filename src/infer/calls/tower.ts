/** The places where a name is looked for, nearest first. The first level with a fitting candidate ends the search. */

import type { ImportedCallable, ImportLevel } from "../../symbols/import-level.ts";
import { isRawType } from "../../symbols/java/raw-types.ts";
import { classifierInScopeOf, type Member, nestedClassifierOf, staticMembersOf } from "../../symbols/members.ts";
import { memoizedByName, remember } from "../../symbols/memo.ts";
import {
  type CallableSymbol,
  type ClassifierSymbol,
  type ClassSymbol,
  classOf,
  expandedClassOf,
  findAnnotation,
  isCallable,
} from "../../symbols/model.ts";
import { anyType, NOTHING } from "../../types/builtins.ts";
import { isNullableNothing, lowerBound } from "../../types/construct.ts";
import type { Type, TypeClass, UnknownType } from "../../types/model.ts";
import { NO_SUBSTITUTION, substitutionOfArguments } from "../../types/substitution.ts";
import { findSupertype } from "../../types/supertypes.ts";
import { HIDING_NAMES } from "../expressions/operator-names.ts";
import type { Qualifier, Value } from "../operands.ts";
import type { Chain, ImplicitReceiver, Scope } from "../scope.ts";
import type { CallSite, SuperReceiver } from "./call-site.ts";
import type { Callee } from "./candidate.ts";
import { calleeOf } from "./candidate.ts";
import { constructorsOf, isInner } from "./constructors.ts";
import {
  type Distance,
  distanceToBlock,
  distanceToExtensions,
  distanceToImports,
  distanceToSurrounding,
  type Level,
  NO_DISTANCE,
} from "./level.ts";
import { type Lineage, lineageOf } from "./lineage.ts";
import { objectValue, singletonOf } from "./objects.ts";
import { ReceiverView, viewOf, widerMembersOf } from "./receivers.ts";

/** Returns true to end the search. */
export type LevelVisitor = (level: Level) => boolean;

interface Receiver {
  readonly value: Value;
  readonly view: ReceiverView;
}

interface LocalGroup {
  readonly symbols: (CallableSymbol | ClassifierSymbol)[];
  readonly blockDepth: number;
}

type ClassifierLookup = (symbol: ClassSymbol, name: string) => ClassifierSymbol | undefined;

const NONE: readonly never[] = [];

/** By the time that bodies are typed, all supertypes are resolved, and these answers can be kept. */
const innerClasses = memoizedByName(nestedClassifierOf);
const classifiersInScope = memoizedByName(classifierInScopeOf);
const ownNestedClassifier: ClassifierLookup = (symbol, name) => symbol.nestedClassifier(name);
const extensionsByClass = new WeakMap<readonly ImportedCallable[], Map<TypeClass, readonly ImportedCallable[]>>();

export class Tower {
  /** The name may mean something that we cannot see, before anything that comes later. */
  blockedBy: UnknownType | undefined;
  /** An implicit receiver of unknown type has been passed. */
  unknownReceiver: UnknownType | undefined;
  /** A receiver that may have members that we cannot list has been passed. */
  unseenMembers: UnknownType | undefined;
  /** Extensions for some other class, which matter if nothing else has the name. For a class type, kotlinc skips a library's. */
  readonly foreignExtensions: Callee[] = [];
  /** Of the level that is being visited. */
  private distance: Distance = NO_DISTANCE;
  private implicit: Chain<{ readonly implicit: ImplicitReceiver; readonly receiver: Receiver }>;
  private knownImportLevels: readonly ImportLevel[] | undefined;
  private knownLocalGroups: readonly LocalGroup[] | undefined;
  private mayBeExtension: boolean | undefined;
  private readonly scope: Scope;
  private readonly name: string;

  constructor(
    private readonly site: CallSite,
    private readonly visitor: LevelVisitor,
  ) {
    this.scope = site.scope;
    this.name = site.name;
  }

  walk(): void {
    const { receiver } = this.site;
    if (!receiver) this.walkWithoutReceiver();
    else if (receiver.kind === "value") this.walkReceiver(viewed(receiver, !this.site.isAssigned), true);
    else if (receiver.kind === "super") this.walkSuper(receiver);
    else this.walkQualifier(receiver);
  }

  private get importLevels(): readonly ImportLevel[] {
    this.knownImportLevels ??= this.scope.file.importLevelsWith(this.name);
    return this.knownImportLevels;
  }

  private visit(callees: readonly Callee[], classifier?: ClassifierSymbol, bystanders: readonly Callee[] = NONE): boolean {
    if (callees.length === 0 && !classifier && bystanders.length === 0) return false;
    const made = classifier && !isInner(classifier) && this.site.form !== "variable" ? constructorsOf(classifier) : NONE;
    const unseenClass =
      classifier?.kind === "typeAlias" && classifier.expansion.kind === "unknown" ? classifier.expansion : undefined;
    const level = { callees: made.length > 0 ? [...callees, ...made] : callees, distance: this.distance, classifier, bystanders };
    return this.visitor(level) || this.block(unseenClass);
  }

  private block(unknown: UnknownType | undefined): boolean {
    this.blockedBy ??= unknown;
    return unknown !== undefined;
  }

  private blockAt(level: ImportLevel): boolean {
    return this.block(level.unknown(this.site.form !== "variable"));
  }

  private walkWithoutReceiver(): boolean {
    for (const { symbols, blockDepth } of this.localGroups()) {
      this.distance = distanceToBlock(blockDepth);
      const callees = symbols.filter(isCallable).filter(isPlain).map(alone);
      if (
        this.visit(
          callees,
          symbols.find((symbol) => symbol.kind === "class" || symbol.kind === "typeAlias"),
        )
      )
        return true;
    }
    for (let link = this.scope.surroundings, nth = 1; link; link = link.outer, nth++) {
      const { entry } = link;
      this.distance = distanceToSurrounding(nth);
      if (entry.kind === "statics") {
        if (this.visitStatics(entry.symbol, classifiersInScope)) return true;
        this.unseenMembers ??= lineageOf(entry.symbol).unseen;
      }
      if (entry.kind === "receiver" && this.walkImplicitReceiver(entry)) return true;
    }
    return this.importLevels.some((level) => {
      this.distance = distanceToImports(level);
      const callees = level.callables.filter(({ symbol }) => isPlain(symbol)).map((found) => this.imported(found));
      return this.visit(callees, level.classifier) || this.blockAt(level);
    });
  }

  /** Most receivers have no member of the name, and most names are no extension's. */
  private walkImplicitReceiver(implicit: ImplicitReceiver): boolean {
    const lineage = this.plainLineageOf(implicit);
    if (!lineage || lineage.mayHave(this.name) || lineage.mayHaveJavaProperty(this.name) || this.mayMeetExtension())
      return this.walkReceiver(this.receiverFor(implicit), false);
    this.unseenMembers ??= lineage.unseen;
    return false;
  }

  private mayMeetExtension(): boolean {
    this.mayBeExtension ??=
      this.localGroups().length > 0 ||
      !this.scope.receivers.every((each) => this.surelyLacksExtension(each)) ||
      this.importLevels.some((level) => level.callables.some(({ symbol }) => !isPlain(symbol)) || level.unknown(true));
    return this.mayBeExtension;
  }

  private surelyLacksExtension(implicit: ImplicitReceiver): boolean {
    return (
      this.surelyLacksName(implicit) ||
      this.receiverFor(implicit)
        .view.members(this.name)
        .every(({ symbol }) => isPlain(symbol))
    );
  }

  private walkQualifier(qualifier: Qualifier): boolean {
    const { provider } = this.scope.file;
    if (qualifier.kind === "package") {
      const callees = provider.findCallables(qualifier.name, this.name).filter(isPlain).map(alone);
      const classifier = provider.findClassifier(qualifier.name, this.name);
      return this.visit(callees, classifier) || this.block(provider.findUnknown(qualifier.name, this.name));
    }
    const symbol = expandedClassOf(qualifier.symbol);
    if (!symbol) return false;
    // The name of a Kotlin class leads only to the classes that are nested in it, and not to those that it inherits.
    if (this.visitStatics(symbol, symbol.language === "java" ? classifiersInScope : ownNestedClassifier)) return true;
    this.unseenMembers ??= lineageOf(symbol).unseen;
    const instance = singletonOf(symbol);
    return instance !== undefined && this.walkReceiver(viewed(objectValue(instance, qualifier.span, this.scope)), true);
  }

  /** A member with a body is meant before an abstract one, even where only `Any` has such a one. */
  private walkSuper({ self, supertypes }: SuperReceiver): boolean {
    const views = supertypes.map((type) => new ReceiverView(type));
    const members = views.flatMap((view) => [...view.members(this.name), ...view.syntheticProperties(this.name)]);
    const live = members.filter(
      ({ symbol }, i) => !members.some((other, j) => other.overridden.includes(symbol) || (j < i && other.symbol === symbol)),
    );
    const callees = (from: readonly Member[]): Callee[] =>
      from.filter(({ symbol }) => isPlain(symbol)).map((member) => ({ member, dispatch: self }));
    this.unseenMembers ??= views.map((view) => view.unseen).find(Boolean);
    return (
      this.visit(callees(live.filter(({ symbol }) => symbol.modality !== "abstract"))) ||
      this.block(this.unseenMembers) ||
      this.visit(callees(new ReceiverView(anyType()).members(this.name))) ||
      this.visit(callees(members))
    );
  }

  private walkReceiver(receiver: Receiver, isExplicit: boolean): boolean {
    const { value, view } = receiver;
    if (value.type.kind === "unknown") {
      this.unknownReceiver ??= isExplicit ? undefined : value.type;
      return (isExplicit || this.hasExtensionOfUnknown()) && this.block(value.type);
    }
    const members = view.members(this.name);
    if ((members.length > 0 && this.visitExtensionsThatHideMembers(receiver)) || this.visitMembers(receiver, members))
      return true;
    this.unseenMembers ??= view.unseen;
    return this.walkExtensions(receiver, isExplicit);
  }

  /** An extension of a class that we cannot see is likely meant where there is a receiver that we cannot see. */
  private hasExtensionOfUnknown(): boolean {
    const isOne = ({ receiverType }: CallableSymbol): boolean => receiverType?.kind === "unknown";
    return (
      this.localGroups().some(({ symbols }) => symbols.filter(isCallable).some(isOne)) ||
      this.scope.receivers.some((each) =>
        this.receiverFor(each)
          .view.members(this.name)
          .some(({ symbol }) => isOne(symbol)),
      ) ||
      this.importLevels.some((level) => level.callables.some(({ symbol }) => isOne(symbol)))
    );
  }

  private visitMembers({ value, view }: Receiver, members: readonly Member[]): boolean {
    const inner = this.innerConstructors(value, view);
    const own = memberCallees(members, value, false);
    if (this.visit(inner.length > 0 ? [...own, ...inner] : own)) return true;
    if (value.smartCast && this.visit(memberCallees(widerMembersOf(value, members), value, false))) return true;
    if (this.site.form !== "operator" && this.visit(memberCallees(view.syntheticProperties(this.name), value, false)))
      return true;
    if (!value.refusedCast) return false;
    const refused = new ReceiverView(value.refusedCast.type);
    return this.visit(memberCallees([...refused.members(this.name), ...refused.syntheticProperties(this.name)], value, true));
  }

  private innerConstructors(value: Value, view: ReceiverView): readonly Callee[] {
    if (this.site.form === "variable" || this.site.form === "operator" || !view.mayHave(this.name) || isRawType(value.type))
      return NONE;
    for (const type of view.classes) {
      const inner = innerClasses(classOf(type), this.name);
      const outer = inner?.owner && isInner(inner) ? findSupertype(type, inner.owner) : undefined;
      if (inner && outer) return constructorsOf(inner, value, substitutionOfArguments(outer));
    }
    return NONE;
  }

  /** Only `forEach` and its like in the standard library come before a member. */
  private visitExtensionsThatHideMembers(receiver: Receiver): boolean {
    if (!HIDING_NAMES.has(this.name)) return false;
    const found = this.importLevels.flatMap((level) => (level.kind === "default" ? level.callables : NONE));
    const hiding = found.filter(({ symbol }) => findAnnotation(symbol, "kotlin/internal/HidesMembers"));
    return this.visitExtensions(
      hiding.map((each) => this.imported(each)),
      receiver,
      false,
    );
  }

  private walkExtensions(receiver: Receiver, isExplicit: boolean): boolean {
    if (!isExplicit) this.distance = distanceToExtensions(this.distance);
    for (const { symbols, blockDepth } of this.localGroups()) {
      if (isExplicit) this.distance = distanceToBlock(blockDepth);
      if (this.visitExtensions(symbols.filter(isCallable).map(alone), receiver, isExplicit)) return true;
    }
    for (let link = this.scope.surroundings, nth = 1; link; link = link.outer, nth++) {
      if (link.entry.kind !== "receiver" || this.surelyLacksName(link.entry)) continue;
      if (isExplicit) this.distance = distanceToSurrounding(nth);
      const { value: dispatch, view } = this.receiverFor(link.entry);
      const members = view.unknown ? NONE : view.members(this.name);
      if (
        members.length > 0 &&
        this.visitExtensions(
          members.map((member) => calleeOf(member, dispatch)),
          receiver,
          isExplicit,
        )
      )
        return true;
    }
    let isClass = false;
    for (const level of this.importLevels) {
      if (isExplicit) this.distance = distanceToImports(level);
      const found = this.importedFor(receiver, level);
      if (
        found.length > 0 &&
        this.visitExtensions(
          found.map((each) => this.imported(each)),
          receiver,
          isExplicit,
        )
      )
        return true;
      // Once the name is known as a class, it does not matter that the `*` imports after it disagree.
      isClass ||= level.classifier !== undefined;
      if (!isClass && this.blockAt(level)) return true;
    }
    return false;
  }

  /** The library has dozens of `map` and `plus`, and the same few serve a class wherever it is met. */
  private importedFor({ value, view }: Receiver, { kind, callables }: ImportLevel): readonly ImportedCallable[] {
    const type = lowerBound(value.type);
    if (kind !== "default" || callables.length < 2 || type.kind !== "class" || value.refusedCast || value.smartCast)
      return callables;
    const mayMatter = ({ symbol }: ImportedCallable): boolean =>
      !symbol.receiverType || symbol.written !== undefined || view.mayReceive(symbol.receiverType);
    return remember(
      remember(extensionsByClass, callables, () => new Map()),
      type.classifier,
      () => callables.filter(mayMatter),
    );
  }

  private visitExtensions(callees: readonly Callee[], { value, view }: Receiver, isExplicit: boolean): boolean {
    if (callees.length === 0) return false;
    const extensions: Callee[] = [];
    const bystanders: Callee[] = [];
    for (const callee of callees) {
      const { symbol } = callee.member;
      if (!symbol.receiverType) {
        if (isExplicit && symbol.kind === "property") bystanders.push(callee);
        continue;
      }
      if (isExplicit && symbol.kind === "property" && this.site.form === "function")
        bystanders.push(...this.onImplicitReceivers(callee, symbol.receiverType));
      const mayFit = value.refusedCast !== undefined || isNullableNothing(value.type) || view.mayReceive(symbol.receiverType);
      if (mayFit) extensions.push(calleeOf(callee.member, callee.dispatch, value));
      else if (symbol.written || lowerBound(value.type).kind !== "class")
        this.foreignExtensions.push(calleeOf(callee.member, callee.dispatch, value));
    }
    return this.visit(extensions, undefined, bystanders);
  }

  private onImplicitReceivers({ member, dispatch }: Callee, receiverType: Type): Callee[] {
    return this.scope.receivers
      .map((each) => this.receiverFor(each))
      .filter(({ view }) => !view.unknown && view.mayReceive(receiverType))
      .slice(0, 1)
      .map(({ value }) => calleeOf(member, dispatch, value));
  }

  private visitStatics(symbol: ClassSymbol, findClassifier: ClassifierLookup): boolean {
    if (!lineageOf(symbol).mayHave(this.name)) return false;
    const callees = staticMembersOf(symbol, this.name).map((member) => calleeOf(member, undefined));
    return this.visit(callees, findClassifier(symbol, this.name));
  }

  /** The locals of that name, block by block. */
  private localGroups(): readonly LocalGroup[] {
    if (this.knownLocalGroups) return this.knownLocalGroups;
    const groups: LocalGroup[] = [];
    this.knownLocalGroups = groups;
    for (let link = this.scope.locals; link; link = link.outer) {
      const { symbol, blockDepth } = link.entry;
      if (symbol.name !== this.name) continue;
      const group = groups.at(-1);
      if (group?.blockDepth === blockDepth && symbol.kind === "function") group.symbols.push(symbol);
      else groups.push({ symbols: [symbol], blockDepth });
    }
    return groups;
  }

  private imported({ symbol, substitution, objectReceiver }: ImportedCallable): Callee {
    const dispatch = objectReceiver && objectValue(objectReceiver, this.site.nameSpan, this.scope);
    return calleeOf({ symbol, substitution, overridden: NONE }, dispatch);
  }

  /** It spares reading a receiver whose type no smart cast has changed. */
  private surelyLacksName(implicit: ImplicitReceiver): boolean {
    return this.plainLineageOf(implicit)?.mayHave(this.name) === false;
  }

  private plainLineageOf({ type, place }: ImplicitReceiver): Lineage | undefined {
    const isPlainClass = type.kind === "class" && type.classifier.id !== NOTHING;
    return isPlainClass && this.scope.body.flow.factsOn(place.initial).length === 0 ? lineageOf(type.classifier) : undefined;
  }

  private receiverFor(implicit: ImplicitReceiver): Receiver {
    for (let link = this.implicit; link; link = link.outer) if (link.entry.implicit === implicit) return link.entry.receiver;
    const receiver = viewed(this.scope.readReceiver(implicit, this.site.nameSpan, true), !this.site.isAssigned);
    this.implicit = { entry: { implicit, receiver }, outer: this.implicit };
    return receiver;
  }
}

const isPlain = (symbol: CallableSymbol): boolean => symbol.receiverType === undefined;

function alone(symbol: CallableSymbol): Callee {
  return calleeOf({ symbol, substitution: NO_SUBSTITUTION, overridden: NONE }, undefined);
}

function memberCallees(members: readonly Member[], dispatch: Value, needsRefusedCast: boolean): readonly Callee[] {
  if (members.length === 0) return NONE;
  const callees: Callee[] = [];
  for (const member of members) if (isPlain(member.symbol)) callees.push(calleeOf(member, dispatch, undefined, needsRefusedCast));
  return callees;
}

function viewed(value: Value, isShared = true): Receiver {
  return { value, view: viewOf(value, isShared) };
}
