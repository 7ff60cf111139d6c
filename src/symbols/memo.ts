/** Remembering answers, which is what makes symbols lazy and keeps their identity. */

interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function remember<Key, Value>(store: Store<Key, Value>, key: Key, compute: () => Value): Value {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as Value;
  const value = compute();
  store.set(key, value);
  return value;
}

export function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key: Key): Value => known.get(key) ?? remember(known, key, () => compute(key));
}

/** Values by package, and then by name. */
export class PackageTable<Value> {
  private readonly packages = new Map<string, Map<string, Value>>();

  of(packageName: string): Map<string, Value> {
    return remember(this.packages, packageName, () => new Map());
  }
}

/** For a question about one name in one class. */
export function memoizedByName<Owner extends object, Value>(
  compute: (owner: Owner, name: string) => Value,
): (owner: Owner, name: string) => Value {
  const tables = new WeakMap<Owner, Map<string, Value>>();
  return (owner: Owner, name: string): Value => {
    let table = tables.get(owner);
    if (!table) {
      table = new Map();
      tables.set(owner, table);
    }
    let value = table.get(name);
    if (value === undefined && !table.has(name)) {
      value = compute(owner, name);
      table.set(name, value);
    }
    return value as Value;
  };
}

/** A value computed on first use. A computation that needs its own result is given `onCycle()` in its place. */
export function lazy<Value>(compute: () => Value, onCycle?: () => Value): () => Value {
  let result: { readonly value: Value } | undefined;
  let isRunning = false;
  return (): Value => {
    if (result) return result.value;
    if (isRunning && onCycle) return onCycle();
    isRunning = true;
    try {
      result = { value: compute() };
      return result.value;
    } finally {
      isRunning = false;
    }
  };
}

/** Whether `goal` is among `starts`, or can be reached from them in any number of steps. */
export function reaches<Node>(starts: readonly Node[], goal: Node, next: (node: Node) => readonly Node[]): boolean {
  const seen = new Set(starts);
  for (const node of seen) {
    if (node === goal) return true;
    for (const successor of next(node)) seen.add(successor);
  }
  return false;
}
