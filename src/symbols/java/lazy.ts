/** Values computed on first use. */

/** `whileComputing` answers a computation that asks for its own result. */
export function lazy<Value>(compute: () => Value, whileComputing?: () => Value): () => Value {
  let result: { readonly value: Value } | undefined;
  let isComputing = false;
  return (): Value => {
    if (result) return result.value;
    if (isComputing && whileComputing) return whileComputing();
    isComputing = true;
    try {
      const value = compute();
      result ??= { value };
      return result.value;
    } finally {
      isComputing = false;
    }
  };
}

export function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key: Key): Value => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}
