package shop;

/** Self types, and methods that only their bounds tell apart. */
public abstract class Builder<SELF extends Builder<SELF, V>, V> {
    public SELF with(V value) { return null; }
    public abstract V build();
    public <T extends V> void narrow(T value) {}
    public static <T> T of(T value) { return value; }
    public static <T extends Number> T of(T value) { return value; }

    public static class Text extends Builder<Text, String> {
        @Override public String build() { return ""; }
        @Override public <T extends String> void narrow(T value) {}
        public static <T extends CharSequence> T of(T value) { return value; }
    }
}
