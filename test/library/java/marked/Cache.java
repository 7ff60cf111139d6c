package marked;

import java.util.*;
import java.util.function.Supplier;
import org.jspecify.annotations.*;

/** JSpecify, in a package where nothing is null unless it says so. */
public class Cache<K, V extends @Nullable Object> implements Supplier<V> {
    public String name = "";

    public Cache(K key, @Nullable V value) {}

    @Override public V get() { return null; }
    public @Nullable V find(K key) { return null; }
    public @NonNull V require(@Nullable K key) { return null; }
    public List<@Nullable String> labels(Map<K, ? extends V> entries, List<? super K> sink) { return null; }
    public @Nullable String[] elements(String @Nullable [] array, int[] numbers, @Nullable String... rest) { return null; }
    public Map.@Nullable Entry<K, V> eldest() { return null; }
    public Cache<?, ?> any(List<?> list, List<? extends @Nullable Number> numbers, List raw) { return this; }
    public <T, U extends @Nullable Comparable<U>, W extends V> T convert(T first, U second, W third) { return first; }
    public Integer boxed(@Nullable Integer count) { return 0; }
    @NullUnmarked public <T> List<T> legacy(String text, K key, V value, @Nullable T other) { return null; }

    public static class Strings extends Cache<String, @Nullable String> {
        public Strings() { super("", null); }
    }

    public abstract static class Names extends AbstractList<String> implements Comparable<Names> {
        @Override public String get(int index) { return ""; }
        @Override public boolean equals(@Nullable Object other) { return false; }
    }
}
