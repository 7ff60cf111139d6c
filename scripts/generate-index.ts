/** Writes the bundled index of the standard library and the JDK. The same inputs always give the same bytes. */
import { renameSync, writeFileSync } from "node:fs";
import { INDEX_FILE } from "../src/library/index/format.ts";
import { writeIndex } from "../src/library/index/writer.ts";
import { assetPath } from "../src/syntax/assets.ts";
import { indexRecords, isEveryday } from "./index/build.ts";

const path = assetPath(INDEX_FILE);
const records = indexRecords();
const bytes = writeIndex(records, isEveryday);
writeFileSync(`${path}.new`, bytes);
renameSync(`${path}.new`, path);
process.stdout.write(`Wrote ${records.size} records in ${bytes.length} bytes to ${path}\n`);
