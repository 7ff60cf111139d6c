package shop;

import java.util.*;
import org.jetbrains.annotations.*;

/** Annotations on declarations, and how overrides inherit them. */
public class Annotated<T> {
    @NotNull public String name = "";
    @Nullable public List<String> tags;

    @NotNull public T strict(@NotNull T value, @Nullable T fallback) { return value; }
    @Nullable public String find(@NotNull List<String> keys, @NotNull Integer limit) { return null; }
    @NotNull public String[] split(@Nullable String... parts) { return parts; }
    @androidx.annotation.NonNull public Set<T> all(@androidx.annotation.Nullable int[] range) { return null; }
    @Nullable @NotNull public String contradictory() { return ""; }
    @NotNull public String getTitle() { return ""; }
    public void setTitle(@Nullable String title) {}
    @Nullable public String getNote() { return ""; }
    public void setNote(String note) {}

    public static class Heir extends Annotated<String> {
        @Override public String strict(String value, String fallback) { return value; }
        @Override @NotNull public String find(List<String> keys, Integer limit) { return ""; }
    }

    public abstract static class Bag<E> extends AbstractCollection<E> {
        @Override public boolean contains(@Nullable Object element) { return false; }
    }
}
