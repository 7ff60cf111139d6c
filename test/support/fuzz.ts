/** Seeded damage to a sample's bytes. `FUZZ_RUNS` and `FUZZ_SEED` make a longer run, or another. */
import fc from "fast-check";

export const RUNS = { numRuns: Number(process.env.FUZZ_RUNS ?? 500), seed: Number(process.env.FUZZ_SEED ?? 1) };

/** Bytes are overwritten in place, so that most lengths and offsets stay right and the reader gets far. */
export function overwritten(sample: Uint8Array, from = 0): fc.Arbitrary<Buffer> {
  const place = fc.noBias(fc.integer({ min: from, max: sample.length - 1 }));
  return fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 }).map((edits) => {
    const bytes = Buffer.from(sample);
    for (const [at, byte] of edits) bytes[at] = byte;
    return bytes;
  });
}
