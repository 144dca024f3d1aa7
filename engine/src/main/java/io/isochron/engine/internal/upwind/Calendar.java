package io.isochron.engine.internal.upwind;

import java.util.Arrays;

/**
 * An exact priority queue of arrivals at nodes, for times that only grow. Entries wait unsorted in a ring of short
 * intervals of time, and only those of the present interval are in a heap, so each costs about the same at any size.
 */
final class Calendar {
    private static final int NONE = -1;

    private final double start;
    private final double rate;
    private final int[] heads;
    private final long[] occupied;
    private final double[] settled;
    private long today;
    private int waiting;

    // An entry is its time, its value, and its node with the next entry of its list, side by side.
    private long[] pool = new long[3 * 1024];
    private int used;
    private int free = NONE;

    private double[] heapTimes = new double[64];
    private int[] heapEntries = new int[64];
    private int heapSize;

    /** The node and value of the entry last taken. */
    int node;

    double value;

    /**
     * An empty queue.
     *
     * @param width the length of an interval; any is right, and one that holds a few entries is quickest
     * @param horizon how far ahead most entries lie
     * @param settled finite at the nodes whose entries no longer count
     */
    Calendar(double start, double width, double horizon, double[] settled) {
        this.start = start;
        this.settled = settled;
        rate = width > 0 && 1 / width < Double.POSITIVE_INFINITY ? 1 / width : 0;
        heads = new int[2 * Integer.highestOneBit((int) Math.max(64, Math.min(1 << 19, rate > 0 ? horizon * rate : 0)))];
        Arrays.fill(heads, NONE);
        occupied = new long[heads.length / 64];
    }

    void add(double time, int at, double with) {
        int entry = free;
        if (entry == NONE) {
            entry = grow();
        } else {
            free = (int) pool[entry + 2];
        }
        long day = day(time);
        int slot = (int) day & (heads.length - 1);
        pool[entry] = Double.doubleToRawLongBits(time);
        pool[entry + 1] = Double.doubleToRawLongBits(with);
        pool[entry + 2] = (long) at << 32 | (heads[slot] & 0xFFFFFFFFL);
        if (day <= today) {
            push(time, entry);
        } else {
            heads[slot] = entry;
            occupied[slot >> 6] |= 1L << slot;
            waiting++;
        }
    }

    /** Takes the earliest entry of a node that is not settled. False if there is none. */
    boolean take() {
        while (heapSize > 0 || turnPage()) {
            int entry = pop();
            node = (int) (pool[entry + 2] >> 32);
            value = Double.longBitsToDouble(pool[entry + 1]);
            release(entry);
            if (settled[node] == Double.POSITIVE_INFINITY) {
                return true;
            }
        }
        return false;
    }

    private long day(double time) {
        return (long) Math.min((time - start) * rate, 4e18);
    }

    private boolean turnPage() {
        long begun = today;
        long soonest = Long.MAX_VALUE;
        while (heapSize == 0 && waiting > 0) {
            // After a whole lap, all that waits has been seen.
            today = today - begun >= heads.length ? Math.max(today + 1, soonest) : today + 1;
            int slot = (int) today & (heads.length - 1);
            long ahead = occupied[slot >> 6] >>> slot;
            if (ahead == 0) {
                today += 63 - (slot & 63);
            } else {
                int skipped = Long.numberOfTrailingZeros(ahead);
                today += skipped;
                soonest = Math.min(soonest, open(slot + skipped));
            }
        }
        return heapSize > 0;
    }

    /** Moves today's entries of a slot to the heap, and returns the first day of those from later laps. */
    private long open(int slot) {
        long soonest = Long.MAX_VALUE;
        int kept = NONE;
        for (int entry = heads[slot], next; entry != NONE; entry = next) {
            long link = pool[entry + 2];
            next = (int) link;
            double time = Double.longBitsToDouble(pool[entry]);
            if (settled[(int) (link >> 32)] != Double.POSITIVE_INFINITY) {
                release(entry);
                waiting--;
            } else if (day(time) <= today) {
                push(time, entry);
                waiting--;
            } else {
                soonest = Math.min(soonest, day(time));
                pool[entry + 2] = (link & ~0xFFFFFFFFL) | (kept & 0xFFFFFFFFL);
                kept = entry;
            }
        }
        heads[slot] = kept;
        occupied[slot >> 6] &= kept == NONE ? ~(1L << slot) : -1;
        return soonest;
    }

    private int grow() {
        if (used == pool.length) {
            pool = Arrays.copyOf(pool, 2 * used);
        }
        used += 3;
        return used - 3;
    }

    private void release(int entry) {
        pool[entry + 2] = free;
        free = entry;
    }

    private void push(double time, int entry) {
        if (heapSize == heapTimes.length) {
            heapTimes = Arrays.copyOf(heapTimes, 2 * heapSize);
            heapEntries = Arrays.copyOf(heapEntries, 2 * heapSize);
        }
        int i = heapSize++;
        for (int parent = (i - 1) >> 1; i > 0 && heapTimes[parent] > time; i = parent, parent = (i - 1) >> 1) {
            heapTimes[i] = heapTimes[parent];
            heapEntries[i] = heapEntries[parent];
        }
        heapTimes[i] = time;
        heapEntries[i] = entry;
    }

    private int pop() {
        int top = heapEntries[0];
        int size = --heapSize;
        double time = heapTimes[size];
        int i = 0;
        for (int child = 1; child < size; i = child, child = 2 * i + 1) {
            child += heapTimes[child + 1] < heapTimes[child] ? 1 : 0;
            if (heapTimes[child] >= time) {
                break;
            }
            heapTimes[i] = heapTimes[child];
            heapEntries[i] = heapEntries[child];
        }
        heapTimes[i] = time;
        heapEntries[i] = heapEntries[size];
        return top;
    }
}
