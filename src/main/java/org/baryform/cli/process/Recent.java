package org.baryform.cli.process;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.baryform.exact.Limit;

/** Keeps what was last used, within a budget of bytes. It is all given up before Java would run out of memory. */
public final class Recent {
    private final long budget;
    private SoftReference<Map<List<?>, Entry>> kept = new SoftReference<>(null);

    private record Entry(Object value, long bytes) {}

    public Recent(long budget) {
        this.budget = budget;
    }

    /**
     * The value that was made for an equal key under the same limits, or else a new one.
     *
     * @param bytes estimates the size of a value
     */
    public <T> T get(Class<T> type, List<?> key, Supplier<T> maker, ToLongFunction<T> bytes) {
        if (budget == 0) {
            return maker.get();
        }
        List<?> whole =
                List.of(type, key, Arrays.stream(Limit.values()).map(Limit::get).toList());
        Entry old = entries().get(whole);
        if (old != null) {
            return type.cast(old.value);
        }
        T made = maker.get();
        long size = bytes.applyAsLong(made);
        if (size <= budget) {
            Map<List<?>, Entry> entries = entries();
            entries.put(whole, new Entry(made, size));
            long used = entries.values().stream().mapToLong(Entry::bytes).sum();
            for (Iterator<Entry> oldest = entries.values().iterator(); used > budget; oldest.remove()) {
                used -= oldest.next().bytes;
            }
        }
        return made;
    }

    /** In the order of their last use. */
    private Map<List<?>, Entry> entries() {
        Map<List<?>, Entry> entries = kept.get();
        if (entries == null) {
            entries = new LinkedHashMap<>(16, 0.75f, true);
            kept = new SoftReference<>(entries);
        }
        return entries;
    }
}
