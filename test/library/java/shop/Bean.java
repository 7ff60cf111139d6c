package shop;

/** Which accessors make a property. */
public class Bean<T> {
    public T getItem() { return null; }
    public void setItem(T item) {}
    public boolean isOpen() { return true; }
    public Bean<T> setOpen(boolean open) { return this; }
    public Boolean isBoxed() { return true; }
    public String isText() { return ""; }
    public String getURLPath() { return ""; }
    public int getXOrigin() { return 0; }
    public int getCount() { return 0; }
    public void setCount(long count) {}
    public void setOnlyWritten(int value) {}
    public void getNothing() {}
    public <R> R getGeneric() { return null; }
    public static String getShared() { return ""; }
    public Object getTag() { return null; }
    public void setTag(Object tag) {}

    public static class Narrow extends Bean<String> {
        @Override public String getTag() { return ""; }
    }
}
