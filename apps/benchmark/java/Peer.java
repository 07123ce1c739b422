import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.LockSupport;

/**
 * The JDK's side of the benchmark: the workloads of src/sample, on boxed integers.
 * Arguments: WORKLOAD CLASS PAIRS WARM_UP_MS MEASURE_MS SCALE. Prints its figures as JSON.
 */
public class Peer {
  static final int MASK = (1 << 30) - 1, DEPTH = 1000;
  static final ExecutorService threads = Executors.newCachedThreadPool();
  static String subject;
  static double warmUpMs, measureMs;

  /** Does count units of work, checks them, and returns the milliseconds that they took. */
  interface Pass {
    double run(int count) throws Exception;
  }

  /** An element of a DelayQueue that is due as soon as it is made. */
  static final class Due implements Delayed {
    final long at = System.nanoTime();
    final int value;

    Due(int value) { this.value = value; }
    public long getDelay(TimeUnit unit) { return unit.convert(at - System.nanoTime(), TimeUnit.NANOSECONDS); }
    public int compareTo(Delayed other) { return Long.compare(at, ((Due) other).at); }
  }

  @SuppressWarnings("unchecked")
  static Queue<Object> create() throws Exception {
    if (subject.equals("ArrayBlockingQueue")) return new ArrayBlockingQueue<>(1024);
    boolean plain = List.of("ArrayDeque", "LinkedList", "PriorityQueue").contains(subject);
    String name = (plain ? "java.util." : "java.util.concurrent.") + subject;
    return (Queue<Object>) Class.forName(name).getConstructor().newInstance();
  }

  static double now() { return System.nanoTime() / 1e6; }

  static void check(boolean delivered) {
    if (!delivered) throw new IllegalStateException("Delivery check failed.");
  }

  static void put(Queue<Object> queue, int value, boolean blocking) throws InterruptedException {
    if (queue instanceof DelayQueue) queue.add(new Due(value));
    else if (blocking) ((BlockingQueue<Object>) queue).put(value);
    else queue.add(value);
  }

  static int take(Queue<Object> queue, boolean blocking) throws InterruptedException {
    Object element;
    if (blocking) element = ((BlockingQueue<Object>) queue).take();
    else {
      for (int misses = 1; (element = queue.poll()) == null; misses++) {
        if (misses > 1000) LockSupport.parkNanos(50_000);
        else Thread.onSpinWait();
      }
    }
    return element instanceof Due ? ((Due) element).value : (Integer) element;
  }

  static int hash(int id) {
    int spread = (id + 1) * 0x85ebca6b;
    return spread ^ (spread >>> 15);
  }

  static Pass flow(int pairs) throws Exception {
    Queue<Object> queue = create();
    boolean blocking = queue instanceof BlockingQueue;
    return share -> {
      List<Future<Integer>> digests = new ArrayList<>();
      double startedAt = now();
      for (int pair = 0; pair < pairs; pair++) {
        int from = pair * share;
        digests.add(threads.submit(() -> {
          int digest = 0;
          for (int i = 0; i < share; i++) digest += hash(take(queue, blocking) * 0x0e8b2f51 & MASK);
          return digest;
        }));
        digests.add(threads.submit(() -> {
          for (int id = from; id < from + share; id++) put(queue, id * 0x9e3779b1 & MASK, blocking);
          return 0;
        }));
      }
      int balance = 0;
      for (Future<Integer> digest : digests) balance += digest.get();
      double elapsed = now() - startedAt;
      for (int id = 0; id < share * pairs; id++) balance -= hash(id);
      check(balance == 0);
      return elapsed;
    };
  }

  static String latency() throws Exception {
    Queue<Object> requests = create(), replies = create();
    double[][] trips = new double[1][];
    Pass pass = count -> {
      trips[0] = new double[count];
      threads.submit(() -> {
        for (int id = 0; id < count; id++) put(replies, take(requests, true), true);
        return 0;
      });
      double startedAt = now();
      for (int id = 0; id < count; id++) {
        double sentAt = now();
        put(requests, id, true);
        check(take(replies, true) == id);
        trips[0][id] = (now() - sentAt) * 1000;
      }
      return now() - startedAt;
    };
    pass.run(clamp(measureMs / warmUp(pass, 16, 1_000_000), 200, 1_000_000));
    double[] sorted = trips[0];
    Arrays.sort(sorted);
    return "\"median\":" + sorted[sorted.length / 2] + ",\"p99\":" + sorted[(int) (sorted.length * 0.99)];
  }

  static void churn(Queue<Object> queue, int count, int depth) {
    for (int i = 0; i < depth; i++) queue.add(i);
    for (int i = depth; i < count; i++) {
      queue.add(i);
      check((Integer) queue.poll() == i - depth);
    }
    for (int i = count - depth; i < count; i++) check((Integer) queue.poll() == i);
  }

  static void stack(Deque<Object> deque, int count) {
    for (int done = 0; done < count; done += DEPTH) {
      for (int i = 0; i < DEPTH; i++) deque.addLast(i);
      for (int i = DEPTH - 1; i >= 0; i--) check((Integer) deque.pollLast() == i);
    }
  }

  static Pass oneThread(String workload, int size) {
    int[] keys = new int[workload.equals("heap") ? size : 0];
    for (int i = 0, state = 1; i < keys.length; i++) {
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      keys[i] = state >>> 2;
    }
    int[] sorted = Arrays.stream(keys).sorted().toArray();
    return once -> {
      Queue<Object> queue = create();
      double startedAt = now();
      if (workload.equals("stack")) stack((Deque<Object>) queue, size);
      else if (!workload.equals("heap")) churn(queue, size, workload.equals("fill") ? size : DEPTH);
      for (int key : keys) queue.add(key);
      for (int key : sorted) check((Integer) queue.poll() == key);
      return now() - startedAt;
    };
  }

  static int clamp(double count, int least, int most) {
    return (int) Math.max(least, Math.min(most, Math.ceil(count)));
  }

  static double warmUp(Pass pass, int least, int most) throws Exception {
    double latest = now() + warmUpMs * 5, end = latest, best = Double.MAX_VALUE;
    for (int count = least; ; ) {
      double perUnit = pass.run(count) / count;
      if (perUnit < best * 0.9) {
        best = perUnit;
        end = Math.min(latest, now() + warmUpMs);
      }
      if (now() >= end) return perUnit;
      count = clamp(Math.min(count * 8.0, warmUpMs / 5 / perUnit), least, most);
    }
  }

  static double timePerUnit(Pass pass, int least, int most) throws Exception {
    double perUnit = warmUp(pass, least, most), units = 0, elapsed = 0, end = now() + measureMs * 5 / 6;
    do {
      int count = clamp(measureMs / 3 / perUnit, least, most);
      elapsed += pass.run(count);
      units += count;
      perUnit = elapsed / units;
    } while (now() < end);
    return perUnit;
  }

  static String measure(String workload, int pairs, double scale) throws Exception {
    if (workload.equals("latency")) return latency();
    if (workload.equals("flow")) return "\"rate\":" + pairs / timePerUnit(flow(pairs), 256, 2_000_000 / pairs) / 1000;
    int size = (int) (workload.equals("heap") ? Math.ceil(100_000 * scale) : Math.ceil(1000 * scale) * DEPTH);
    return "\"time\":" + timePerUnit(oneThread(workload, size), 1, 1) / size * 1e6;
  }

  public static void main(String[] args) throws Exception {
    subject = args[1];
    warmUpMs = Double.parseDouble(args[3]);
    measureMs = Double.parseDouble(args[4]);
    try {
      String figures = measure(args[0], Integer.parseInt(args[2]), Double.parseDouble(args[5]));
      System.out.println("{\"figures\":{" + figures + "}}");
    } finally {
      threads.shutdownNow();
    }
  }
}
