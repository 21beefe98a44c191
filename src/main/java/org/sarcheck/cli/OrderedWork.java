package org.sarcheck.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does jobs on several threads and hands their results back in order, on the caller's thread. Few
 * jobs are ever waiting, so memory stays bounded. A small run starts no thread at all.
 */
final class OrderedWork<T> implements AutoCloseable {
  /** Light jobs travel together until they weigh this much, so that handing over costs little. */
  private static final int BUNDLE_WEIGHT = 400;

  /** Heap allowed for each decision under way, so that large devices take turns in a small heap. */
  private static final long BYTES_PER_WEIGHT = 50_000;

  private record Bundle<T>(CompletableFuture<List<T>> results, long weight) {}

  private final long mostWeight = Runtime.getRuntime().maxMemory() / BYTES_PER_WEIGHT;
  private final int threads;
  private final Consumer<List<T>> receiver;
  private final Deque<Bundle<T>> waiting = new ArrayDeque<>();
  private List<Supplier<T>> jobs = new ArrayList<>();
  private long jobsWeight;
  private long waitingWeight;
  private @Nullable ExecutorService pool;

  OrderedWork(int threads, Consumer<List<T>> receiver) {
    this.threads = threads;
    this.receiver = receiver;
  }

  /** Adds a job, whose weight is roughly the number of decisions in it. */
  void add(long weight, Supplier<T> job) {
    jobs.add(job);
    jobsWeight += weight;
    if (jobsWeight >= BUNDLE_WEIGHT) {
      dispatch(threads > 1);
    }
  }

  /** Does what is left, and hands back every result. */
  void finish() {
    dispatch(false);
    while (!waiting.isEmpty()) {
      deliverFirst();
    }
  }

  private void dispatch(boolean toPool) {
    while (!waiting.isEmpty()
        && (waiting.size() > 3 * threads || waitingWeight + jobsWeight > mostWeight)) {
      deliverFirst();
    }
    List<Supplier<T>> bundle = jobs;
    Supplier<List<T>> work = () -> bundle.stream().map(Supplier::get).toList();
    waiting.add(
        new Bundle<>(
            CompletableFuture.supplyAsync(work, toPool ? pool() : Runnable::run), jobsWeight));
    waitingWeight += jobsWeight;
    jobs = new ArrayList<>();
    jobsWeight = 0;
    while (!waiting.isEmpty() && waiting.getFirst().results().isDone()) {
      deliverFirst();
    }
  }

  private void deliverFirst() {
    Bundle<T> first = waiting.removeFirst();
    waitingWeight -= first.weight();
    try {
      receiver.accept(first.results().join());
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException fault ? fault : wrapped;
    }
  }

  private ExecutorService pool() {
    if (pool == null) {
      pool = Executors.newFixedThreadPool(threads);
    }
    return pool;
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
