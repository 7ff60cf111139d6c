/** The flags, and what they may be combined with. */
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { InputError } from "../project/request.ts";
import { FORMAT_NAMES, type Output, parseOutput } from "./outputs.ts";

const THRESHOLDS = ["error", "warning", "never"] as const;
const COLOUR_CHOICES = ["auto", "always", "never"] as const;

export type Threshold = (typeof THRESHOLDS)[number];
export type ColourChoice = (typeof COLOUR_CHOICES)[number];

export interface Options {
  readonly paths: readonly string[];
  readonly trace?: boolean;
  readonly calls?: boolean;
  readonly signatures?: boolean;
  /** `true` where no code is given. */
  readonly explain?: string | true;
  readonly log?: string;
  readonly staged?: boolean;
  readonly standalone?: boolean;
  readonly stdinFilename?: string;
  readonly classpath?: readonly string[];
  readonly exclude?: readonly string[];
  readonly config?: string | false;
  readonly format?: readonly Output[];
  readonly color: ColourChoice | false;
  readonly failOn: Threshold;
  readonly baseline?: string;
  readonly writeBaseline?: string;
  readonly cache: boolean;
  readonly jobs?: number;
}

const EPILOGUE = `
Examples:
  kt-explain                                check the working folder
  kt-explain src/Shop.kt:12                 explain line 12, whether or not it compiles
  ./gradlew build 2>&1 | kt-explain --log - explain the errors of a build

Exit status: 0 for nothing at or above --fail-on, 1 for findings, 2 for wrong usage, unreadable input or a fault.`;

/** Undefined where the flags asked only for help or the version, which has been printed. Throws `InputError`. */
export function parseOptions(argv: readonly string[]): Options | undefined {
  const command = describeCommand();
  try {
    command.parse(withBareColourFlag(argv), { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return undefined;
    throw new InputError(error.message.replace(/^error: /, "").replace("\n(", " ("));
  }
  return { ...command.opts<Omit<Options, "paths">>(), paths: command.args };
}

function describeCommand(): Command {
  return new Command("kt-explain")
    .description(`${manifest.description}.`)
    .usage("[options] [PATH...]")
    .argument("[PATH...]", "files and folders (default: .); File.kt:12[:9] explains that place; - reads standard input")

    .optionsGroup("What to show:")
    .option("--trace", "the whole derivation, in place of the few steps that matter")
    .option("--calls", "every call, with its inferred types")
    .option("--signatures", "the JVM signature of every declaration")
    .option("--explain [CODE]", "describe a diagnostic, given its name or the compiler's wording; alone, list them all")

    .optionsGroup("What to read:")
    .addOption(new Option("--staged", "check what git is about to commit").conflicts(["log", "stdinFilename", "standalone"]))
    .addOption(
      new Option("--log <FILE>", "explain each error in kotlinc, Gradle or Maven output (- for a pipe)").conflicts(
        "stdinFilename",
      ),
    )
    .option("--stdin-filename <PATH>", "read standard input as the content of this file")
    .option("--standalone", "each PATH is a whole program: no project is looked for, and none sees another")
    .option("--classpath <JARS>", "jars and class folders, or @FILE that lists them; may be repeated", repeated(String))
    .option("--exclude <PATTERN>", "report nothing on these files, as in .gitignore; may be repeated", repeated(String))
    .option("--config <FILE>", "the configuration (default: the nearest kt-explain.json)")
    .option("--no-config", "read no configuration")

    .optionsGroup("How to report:")
    .option("--format <NAME[=FILE]>", `${FORMAT_NAMES.join(", ")}; may be repeated`, repeated(parseOutput))
    .addOption(new Option("--color <WHEN>", "when to use colour").choices(COLOUR_CHOICES).default("auto"))
    .addOption(new Option("--no-color").hideHelp())
    .addOption(new Option("--fail-on <SEVERITY>", "what makes the exit status 1").choices(THRESHOLDS).default("error"))
    .option("--baseline <FILE>", "leave out the findings recorded in this file")
    .option("--write-baseline <FILE>", "record the findings in this file, in place of reporting them")

    .optionsGroup("Other options:")
    .option("--no-cache", "neither read nor write the cache")
    .option("--jobs <COUNT>", "how many threads analyse (default: by the size of the run)", positiveInteger)
    .version(manifest.version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .addHelpText("after", EPILOGUE)
    .configureOutput({ outputError: () => {} })
    .exitOverride();
}

/** `--color` alone means always, as in git and grep, and does not take the path after it for its value. */
function withBareColourFlag(argv: readonly string[]): string[] {
  const isChoice = (word: string | undefined): boolean => COLOUR_CHOICES.some((choice) => choice === word);
  return argv.map((word, index) => (word === "--color" && !isChoice(argv[index + 1]) ? "--color=always" : word));
}

function repeated<T>(parse: (value: string) => T): (value: string, earlier: readonly T[] | undefined) => T[] {
  return (value, earlier = []) => [...earlier, parse(value)];
}

function positiveInteger(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(value);
}
