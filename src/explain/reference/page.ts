/** The long description of one diagnostic. Code in its prose is set in backticks. */
export interface ReferencePage {
  readonly code: string;
  /** One sentence. */
  readonly summary: string;
  /** Paragraphs, with a blank line between them. */
  readonly description: string;
  /** A whole program that has the diagnostic. */
  readonly failing: string;
  /** What the repair changes, and why that works. */
  readonly repair: string;
  /** The same program without the diagnostic. */
  readonly repaired: string;
  /** Phrases of the compiler's message, and its other names for the diagnostic, in this version or an earlier one. */
  readonly wordings: readonly string[];
  /** The name that kotlinc gives to the fault in `failing`, where that is not `code`. The description says so too. */
  readonly reportedAs?: string;
  /** kotlinc has no such diagnostic, and accepts `failing`. */
  readonly isOurOwn?: boolean;
}

export interface Chapter {
  readonly title: string;
  readonly pages: readonly ReferencePage[];
}

/** A program that is indented to suit the code around it, without that indentation. */
export function kotlin([text = ""]: TemplateStringsArray): string {
  const margin = /\n */.exec(text)?.[0] ?? "\n";
  return text.replaceAll(margin, "\n").trim();
}
