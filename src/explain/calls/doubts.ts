/** What we cannot see, that might make the code right. */
import type { Doubt } from "../../infer/findings.ts";
import type { UnknownType } from "../../types/model.ts";
import { code } from "../words.ts";

export function doubtText(doubt: Doubt): string {
  switch (doubt.kind) {
    case "unknownReceiver":
      return `a receiver around this code is unknown, because ${causeOf(doubt.unknown)}, and may have a member that fits`;
    case "unseenMembers":
      return `not all of the receiver's members can be seen, because ${causeOf(doubt.unknown)}, and one of those may fit`;
    case "unseenImport":
      return `${causeOf(doubt.unknown)}, and may be the overload that is meant`;
    case "starImport":
      return `${code(`${doubt.name}.*`)} is imported but not on the class path, and may have an overload that fits`;
    case "otherPlatform":
      return "this source set is not for the JVM, and its platform's library may have an overload that fits";
    case "ungenerated":
      return "this module's build generates sources, which are not there and may have an overload that fits";
    case "looseNamesake":
      return "this file is in no known source set, and another of its package may have an overload that fits";
    case "fork":
      return "a value here is an instance of one class in two ways, and only the first was tried";
    case "anotherJdk":
      return "only JDK 17 is indexed, and with another the call may fit";
  }
}

function causeOf({ cause }: UnknownType): string {
  switch (cause.kind) {
    case "unresolved":
      return `${code(cause.qualifiedName ?? cause.name)} is not resolved`;
    case "unparsed":
      return "a declaration did not parse";
    case "error":
      return "of another error";
    case "unmodelled":
      return `it rests on ${cause.what}`;
    case "limit":
      return cause.what;
  }
}
