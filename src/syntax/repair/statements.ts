/**
 * Where statements end. The grammar guesses from the first characters of the next line, and joins `f()⏎-n` but parts
 * `for (x in xs)⏎f(x)`. So it is shown one statement at a time, with no line breaks.
 */
import { isLiteral, isOneOf, type Token, wordSet } from "../tokens/token.ts";
import { respellAccessor } from "./accessors.ts";
import { isEntryArrow } from "./arrows.ts";
import { markAsOperator, mayEndStatement, REFERENCE_OPERATORS } from "./operands.ts";

export type Body = "members" | "statements" | "whenEntries";

const CONTINUATIONS = wordSet(". ?. ?: && || as as? : = , -> ? &");
const DECLARATION_KEYWORDS = wordSet("class interface fun val var typealias");
const CLASS_KEYWORDS = wordSet("class interface object");
const PROPERTY_KEYWORDS = wordSet("val var");
const TRY_CLAUSES = wordSet("catch finally");
const AFTER_GUARD_PARENTHESES = wordSet("-> && || . ?. == != ?:");
const BEFORE_DELEGATE = wordSet("( { ::");
const OPEN_ENDED = wordSet("= . ?. : , -> ?: && || + - * / % by");

/** The tokens have their prefixes lifted. Semicolons are dropped. */
export function splitStatements(tokens: readonly Token[], body: Body): Token[][] {
  const statements: Token[][] = [];
  let current: OpenStatement | undefined;
  tokens.forEach((token, index) => {
    if (token.text === ";") return;
    if (!current?.continuesAt(index, token)) {
      current = new OpenStatement(tokens, body, token);
      statements.push(current.tokens);
    }
    current.add(index, token);
  });
  return statements;
}

/** A statement being read, and what it still waits for. */
class OpenStatement {
  readonly tokens: Token[] = [];
  private last: Token;
  private openIfs = 0;
  private openDos = 0;
  private hasTry = false;
  private hasInitializer = false;
  /** In the header of a class or function, whose `{` may stand on a line of its own. */
  private awaitsBody = false;
  private awaitsArrow: boolean;
  /** The condition of a `do` loop, after which no body follows. */
  private doWhile: Token | undefined;

  constructor(
    private readonly all: readonly Token[],
    private readonly body: Body,
    private readonly first: Token,
  ) {
    this.last = first;
    this.awaitsArrow = body === "whenEntries";
  }

  add(index: number, token: Token): void {
    if (this.awaitsArrow) this.awaitsArrow = !isEntryArrow(this.all, index);
    else this.track(index, token);
    this.tokens.push(token);
    this.last = token;
  }

  private track(index: number, token: Token): void {
    switch (token.text) {
      case "if":
        this.openIfs++;
        break;
      case "else":
        this.openIfs--;
        break;
      case "do":
        this.openDos++;
        break;
      case "while":
        if (this.openDos === 0 || !(this.mayEnd() || this.last.text === "do")) break;
        this.openDos--;
        this.doWhile = this.all[index + 1];
        token.spelling = "while";
        break;
      case "try":
        this.hasTry = true;
        break;
      case "catch":
      case "finally":
        this.awaitsBody ||= this.hasTry && this.last.text === "{";
        break;
      case "=":
        this.hasInitializer = true;
        this.awaitsBody = false;
        break;
      case "{":
        this.awaitsBody = false;
        break;
      case "init":
        this.awaitsBody ||= token === this.first && this.body === "members";
        break;
      case "get":
      case "set":
        this.awaitsBody ||= token.spelling !== undefined;
        break;
      case "class":
      case "interface":
      case "object":
      case "fun":
        this.awaitsBody ||= !isOneOf(this.last, REFERENCE_OPERATORS);
    }
  }

  continuesAt(index: number, token: Token): boolean {
    const followsSemicolon = this.all[index - 1]?.text === ";";
    if (this.awaitsArrow) return !followsSemicolon;
    if (token.text === "else") return this.takesElse(index);
    if (token.text === "while" && this.openDos > 0) return true;
    if (!followsSemicolon && !this.mayEnd()) return !this.isAbandonedAt(index, token);
    if (this.body === "members" && isOneOf(this.first, PROPERTY_KEYWORDS) && respellAccessor(this.all, index)) return true;
    if (followsSemicolon) return false;
    return token.startsLine ? this.continuesOnNewLine(index, token) : !this.endsWithinLine(index, token);
  }

  private mayEnd(): boolean {
    return mayEndStatement(this.last) || this.last === this.doWhile;
  }

  /** In a `when`, both `else ->` and `else if guard ->` start an entry. */
  private takesElse(index: number): boolean {
    if (this.body !== "whenEntries") return true;
    const next = this.all[index + 1]?.text;
    if (this.openIfs === 0 || next === "->") return false;
    return next !== "if" || (this.all[index + 2]?.text === "(" && !isOneOf(this.all[index + 3], AFTER_GUARD_PARENTHESES));
  }

  /** A half-typed `val a =` must not take the next declaration with it. */
  private isAbandonedAt(index: number, token: Token): boolean {
    if (this.body !== "members" || !token.startsLine) return false;
    if (token.text !== "fun" && token.text !== "object") return isOneOf(token, DECLARATION_KEYWORDS);
    const isAnonymousExtension = isOneOf(this.last, OPEN_ENDED) && this.all[index + 2]?.text === ".";
    return this.all[index + 1]?.kind === "name" && !isAnonymousExtension;
  }

  private continuesOnNewLine(index: number, token: Token): boolean {
    const next = this.all[index + 1];
    switch (token.text) {
      case "{":
        return this.awaitsBody || this.endsInCall();
      case "(":
        return this.awaitsParameters();
      case "constructor":
        return this.endsInClassName();
      case "where":
        if (next?.kind !== "name" || this.all[index + 2]?.text !== ":") return false;
        markAsOperator(this.all, index);
        return true;
      case "by": {
        const takesDelegate = this.awaitsBody || (isOneOf(this.first, PROPERTY_KEYWORDS) && !this.hasInitializer);
        if (!takesDelegate || !next || (next.kind === "symbol" && !isOneOf(next, BEFORE_DELEGATE))) return false;
        markAsOperator(this.all, index);
        return true;
      }
      default:
        return isOneOf(token, CONTINUATIONS) || (this.hasTry && this.last.text === "{" && isOneOf(token, TRY_CLAUSES));
    }
  }

  /** A lambda on the next line trails `f()` and `f<T>`, but not a bare `f`. */
  private endsInCall(): boolean {
    if (this.last.angles) return !isOneOf(this.first, PROPERTY_KEYWORDS) || this.hasInitializer;
    return this.last.text === "(" && !this.last.startsLine && this.tokens.at(-2)?.endsOperand === true;
  }

  private endsInClassName(): boolean {
    return this.tokens.length === 2 && this.first.text !== "object" && isOneOf(this.first, CLASS_KEYWORDS);
  }

  private awaitsParameters(): boolean {
    if (this.last.kind !== "name") return false;
    if (this.last.spelling !== undefined || (this.hasTry && this.last.text === "catch")) return true;
    if (this.awaitsBody && isOneOf(this.first, CLASS_KEYWORDS)) return true;
    if (this.last.text === "constructor") return this.body === "members" || this.awaitsBody;
    return this.first.text === "fun" && this.awaitsBody && !this.tokens.some(({ text }) => text === ":");
  }

  /** Declarations and `when` entries need no separator. */
  private endsWithinLine(index: number, token: Token): boolean {
    if (this.body === "whenEntries") {
      const endsInBlock = this.last.text === "{" && this.tokens.at(-2)?.text === "->";
      return (endsInBlock && !isOneOf(token, CONTINUATIONS) && token.text !== "(") || (isLiteral(token) && this.last.endsOperand);
    }
    if (!this.last.endsOperand) return false;
    if (isOneOf(token, DECLARATION_KEYWORDS) || token.text === "object") return this.body === "members" || this.last.text === "{";
    if (this.body !== "members") return false;
    if (token.text === "init") return this.all[index + 1]?.text === "{";
    return token.text === "constructor" && !this.endsInClassName();
  }
}
