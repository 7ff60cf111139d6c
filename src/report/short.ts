/** One line a finding, in the form that editors know from compilers. */
import type { Diagnostic, FileReport, Location, ReportedCall, ReportedSignature } from "./data.ts";
import { oneLine, visible } from "./visible.ts";

export function shortReport(files: readonly FileReport[]): string {
  const lines = files.flatMap((file) => [
    ...file.diagnostics.map(shortLine),
    ...file.calls.map((call) => `${placeOf(call)}: call: ${visible(`${call.name} ${callType(call)}`)}`),
    ...file.signatures.map((signature) => `${placeOf(signature)}: signature: ${visible(signatureText(signature))}`),
  ]);
  return lines.map((line) => `${line}\n`).join("");
}

export function shortLine(diagnostic: Diagnostic): string {
  return `${placeOf(diagnostic)}: ${diagnostic.severity}: ${headline(diagnostic)} [${visible(diagnostic.code)}]`;
}

/** The message for a format that has room for nothing else. */
export function headline({ message, unconfirmed }: Diagnostic): string {
  return oneLine(unconfirmed ? `${message} (unconfirmed: ${unconfirmed})` : message);
}

export function placeOf({ file, line, column }: Location): string {
  return `${visible(file)}:${line}:${column}`;
}

/** `<String, Int> -> List<Int>`, or the result type alone. */
export function callType({ typeArguments, type }: ReportedCall): string {
  if (type === null) return "not checked";
  return typeArguments.length > 0 ? `<${typeArguments.join(", ")}> -> ${type}` : type;
}

export function signatureText({ owner, name, descriptor }: ReportedSignature): string {
  return `${owner}.${name}${descriptor}`;
}
