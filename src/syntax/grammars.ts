/** The tree-sitter runtime, and a parser for each language, whose grammar is loaded on first use. */
import { readFileSync } from "node:fs";
import { Language as Grammar, Parser } from "web-tree-sitter";
import { assetPath } from "./assets.ts";
import type { Language } from "./source.ts";

/** Node has this global, but its type is declared only for browsers. */
declare const WebAssembly: { Module: new (bytes: Uint8Array) => object };

let runtime: Promise<void> | undefined;
const parsers = new Map<Language, Parser>();

/** To be awaited once before anything is parsed. */
export function loadGrammars(): Promise<void> {
  runtime ??= Parser.init({ wasmBinary: readFileSync(assetPath("web-tree-sitter.wasm")) });
  return runtime;
}

export function parserFor(language: Language): Parser {
  const known = parsers.get(language);
  if (known) return known;
  const module = new WebAssembly.Module(readFileSync(assetPath(`tree-sitter-${language}.wasm`)));
  const parser = new Parser().setLanguage(Grammar.loadSync(module));
  parsers.set(language, parser);
  return parser;
}
