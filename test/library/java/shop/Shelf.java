package shop;

import java.util.*;
import java.util.function.Function;

/** Generics, wildcards, arrays and raw types. */
public class Shelf<T extends Comparable<T> & CharSequence> {
    public static final int LIMIT = 3 * 4;
    public static final String LABEL = "shelf";
    public static final String COMPUTED = String.valueOf(LIMIT);
    public T first, others[];
    protected final int[][] grid = {};

    public Shelf() {}
    public <S extends T> Shelf(S seed, T... more) {}

    public List<? extends T> read() { return null; }
    public void write(List<? super T> sink, Comparable<? super T> order, Map<?, ? super T> byKey) {}
    public Class<? extends Object> kind(Iterable<? extends Number> numbers) { return null; }
    public <R> R[] map(Function<? super T, ? extends R> change, int... indices) { return null; }
    public Map.Entry<String, List<T>[]> entry() { return null; }
    public List raw(Map map, Shelf shelf, Class type, Enum constant) { return null; }
    public Integer boxed(Character letter, Void nothing, java.lang.Object any) { return null; }
    public Slot slot(Shelf<String>.Slot other, Shelf<T>.Pair<Long> pair, Label label) { return null; }

    public class Slot {
        public Slot(T content) {}
        public T content() { return null; }
    }

    public class Pair<U> extends Slot {
        public Pair(T left, U right) { super(left); }
    }

    public static class Label {}

    public static class RawShelf extends Shelf {}
}
