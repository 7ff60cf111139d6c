/** Small generic programs from a seed. Each has one question a line, so that a disagreement names its own cause. */

const PRELUDE = `interface Named
interface Sized
open class Animal
class Cat : Animal(), Named, Sized
class Dog : Animal(), Named, Sized
class Cell<T>(var value: T) { fun put(item: T) = this; fun <R> map(change: (T) -> R) = Cell(change(value)) }
class Source<out T>(val value: T)
class Sink<in T> { fun put(item: T) {} }
fun interface Rule<A, B> { fun apply(input: A): B }
fun <T> same(value: T): T = value
fun <T> either(first: T, second: T): T = first
fun <T> make(): T = TODO()
`;

const PLAIN_TYPES = ["Int", "Long", "String", "Number", "Any", "Animal", "Cat", "Dog", "Named", "CharSequence"];
const CONTAINERS = ["Cell", "Source", "Sink", "List", "MutableList"];
const CONSTANTS = ["1", "2L", '"a"', "null", "Cat()", "Dog()", "1.5"];
const BOUNDS = ["", "", "", "", " : Any", " : Animal", " : Number", " : Comparable<#>"];
const FUNCTIONS_PER_PROGRAM = 6;
const QUESTIONS_PER_PROGRAM = 40;

interface Signature {
  readonly name: string;
  readonly typeParameters: readonly string[];
  readonly parameters: readonly string[];
}

export function generateProgram(seed: number): string {
  const generator = new Generator(seed);
  const functions = Array.from({ length: FUNCTIONS_PER_PROGRAM }, (_, i) => generator.declareFunction(`f${i}`));
  const questions = Array.from({ length: QUESTIONS_PER_PROGRAM }, (_, i) => generator.question(`q${i}`));
  return `${PRELUDE}${[...functions, ...questions].join("\n")}\n`;
}

class Generator {
  private readonly signatures: Signature[] = [];
  /** Those of the question that is being written. */
  private inputs: string[] = [];

  constructor(private state: number) {}

  declareFunction(name: string): string {
    const typeParameters = ["A", "B"].slice(0, 1 + this.below(2));
    const parameter = (): string =>
      this.chance(0.25) ? `(${this.type(1, typeParameters)}) -> ${this.type(1, typeParameters)}` : this.type(2, typeParameters);
    const parameters = [...typeParameters.map((each) => this.type(1, [each], true)), ...(this.chance(0.6) ? [parameter()] : [])];
    this.signatures.push({ name, typeParameters, parameters });
    const declared = typeParameters.map((each) => each + this.pick(BOUNDS).replace("#", each)).join(", ");
    const list = parameters.map((type, i) => `p${i}: ${type}`).join(", ");
    return `fun <${declared}> ${name}(${list}): ${this.type(2, typeParameters, true)} = TODO()`;
  }

  question(name: string): string {
    this.inputs = [];
    const expected = this.chance(0.3) ? this.type(2, ["T"]) : undefined;
    const value = expected && this.chance(0.7) ? this.expression(expected, 2) : this.call(2);
    const inputs = this.inputs.map((type, i) => `v${i}: ${type}`).join(", ");
    return `fun <T> ${name}(flag: Boolean, ${inputs}) { val result${expected ? `: ${expected}` : ""} = ${value} }`;
  }

  private type(depth: number, parameters: readonly string[], mustUseParameter = false): string {
    const mark = this.chance(0.2) ? "?" : "";
    if (depth === 0 || this.chance(0.4)) return this.pick(mustUseParameter || this.chance(0.3) ? parameters : PLAIN_TYPES) + mark;
    const container = this.pick(CONTAINERS);
    if (!mustUseParameter && this.chance(0.1)) return `${container}<*>${mark}`;
    const isInvariant = container === "Cell" || container === "MutableList";
    const projection = isInvariant ? this.pick(["", "", "out ", "in "]) : "";
    return `${container}<${projection}${this.type(depth - 1, parameters, mustUseParameter)}>${mark}`;
  }

  private call(depth: number): string {
    const { name, typeParameters, parameters } = this.pick(this.signatures);
    const chosen = new Map(typeParameters.map((each) => [each, this.type(this.below(2), ["T"])]));
    const instantiate = (type: string): string =>
      type.replace(/\b[AB]\b/g, (each) => chosen.get(each) ?? each).replaceAll("??", "?");
    return `${name}(${parameters.map((type) => this.expression(instantiate(type), depth - 1)).join(", ")})`;
  }

  /** Mostly of that type, and now and then of a near miss. */
  private expression(type: string, depth: number): string {
    const [, input, result] = /^\((.*)\) -> (.*)$/.exec(type) ?? [];
    if (input && result) return this.pick(["{ it }", `{ ${this.expression(result, depth - 1)} }`, "::same", this.input(type)]);
    if (depth < 0 || this.chance(0.35)) return this.chance(0.8) ? this.input(this.nearly(type)) : this.pick(CONSTANTS);
    const again = (): string => this.expression(type, depth - 1);
    const [, container, argument] = /^(\w+)<(?:in |out )?([^*].*)>\??$/.exec(type) ?? [];
    const element = (): string => this.expression(argument ?? "Any", depth - 1);
    const built: Readonly<Record<string, () => string>> = {
      Cell: () => (this.chance(0.7) ? `Cell(${element()})` : `Cell(1).map { ${element()} }`),
      Source: () => `Source(${element()})`,
      Sink: () => "Sink()",
      List: () =>
        this.pick([() => "emptyList()", () => `listOf(${element()}, ${element()})`, () => `buildList { add(${element()}) }`])(),
      MutableList: () => `mutableListOf(${this.chance(0.7) ? element() : ""})`,
    };
    const general: (() => string)[] = [
      () => `same(${again()})`,
      () => `either(${again()}, ${again()})`,
      () => `(if (flag) ${again()} else ${again()})`,
      () => `(${this.expression(type.endsWith("?") ? type : `${type}?`, depth - 1)} ?: ${again()})`,
      () => `run { ${again()} }`,
      () => `${this.input(`Cell<${this.pick(["", "out "])}${type}>`)}.value`,
      () => (this.chance(0.5) ? "make()" : this.call(depth)),
    ];
    return ((this.chance(0.6) && built[container ?? ""]) || this.pick(general))();
  }

  private nearly(type: string): string {
    if (this.chance(0.7)) return type;
    return this.pick([
      type.replace(/\b(Any|Animal|Number|CharSequence|Named)\b/, this.pick(["Cat", "Int", "String"])),
      type.replace(/\b(in|out) /, ""),
      type.replace(/(Cell|MutableList)<(?!in |out |\*)/, `$1<${this.pick(["in ", "out "])}`),
      type.endsWith("?") ? type.slice(0, -1) : `${type}?`,
    ]);
  }

  private input(type: string): string {
    return `v${this.inputs.push(type) - 1}`;
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  private chance(probability: number): boolean {
    return this.below(1000) < probability * 1000;
  }

  /** A linear congruential step, of which the high bits are used. */
  private below(limit: number): number {
    this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }
}
