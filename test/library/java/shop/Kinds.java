package shop;

import java.util.*;

/** Enums, records, annotation types, interfaces and operators. */
public interface Kinds {
    int VERSION = 1;

    enum Size implements Runnable {
        SMALL, LARGE { @Override public void run() {} };

        @Override public void run() {}
    }

    record Point<N extends Number>(N x, List<N> rest, int... flags) {
        public Point {}
        public Point(N x) { this(x, null); }
    }

    @interface Route {
        int order() default 0;
        String[] value();
        Class<? extends Number> type();
    }

    sealed interface Shape permits Circle {
        boolean equals(Object other);
        double area();
        default Shape plus(Shape other) { return this; }
        default Shape contains(Shape other) { return this; }
        default boolean contains(int x) { return true; }
        default Shape plusAssign(Shape other) { return this; }
        default long compareTo(Shape other) { return 0; }
        default Shape times(int... factors) { return this; }
        default int get(int... indices) { return 0; }
        static Shape invoke() { return null; }
    }

    final class Circle implements Shape {
        @Override public double area() { return 0; }
    }

    abstract class Counts extends AbstractMap<String, Integer> {
        @Override public Integer get(Object key) { return 0; }
        @Override public int size() { return 0; }
        public Entry<String, Integer> top() { return null; }
    }

    abstract class Digits extends Number implements CharSequence {
        @Override public int intValue() { return 0; }
        @Override public char charAt(int index) { return '0'; }
    }
}
