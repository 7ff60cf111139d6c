package shop;

import java.util.*;
import marked.Cache;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** JSpecify, where only what is annotated counts. */
public class Unmarked<T extends @NonNull Object, U> {
    public T plain(U other) { return null; }
    public @NonNull U strict(@Nullable T value) { return null; }
    public List<@NonNull String> names(Map<@Nullable String, ? extends @NonNull U> map) { return null; }
    public Cache<String, String> cache() { return null; }

    public static class Heir extends Cache<String, String> {
        public Heir() { super("", ""); }
        @Override public String find(String key) { return null; }
        @Override public List<String> labels(Map<String, ? extends String> entries, List<? super String> sink) { return null; }
    }
}
