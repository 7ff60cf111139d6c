/** Every page of the reference. */
import type { ReferencePage } from "./page.ts";

export const PAGES: readonly ReferencePage[] = [
  {
    code: "MEMBER_PROJECTED_OUT",
    summary: "A member that takes a type parameter is called through `out` or `*`.",
    description:
      "A `MutableList<out Number>` is a list of one particular kind of number, and which kind is unknown. Whatever is read " +
      "from it is a `Number`. What is put into it would have to suit every kind, and no value does.",
    failing: "fun pad(numbers: MutableList<out Number>) {\n    numbers.add(0)\n}\n",
    repair: "Project the other way. A `MutableList<in Int>` is any list that can take an `Int`.",
    repaired: "fun pad(numbers: MutableList<in Int>) {\n    numbers.add(0)\n}\n",
    wordings: ["Out-projected type", "prohibits the use of"],
  },
];
