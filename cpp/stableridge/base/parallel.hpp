// The one parallel loop, with its thread count, cancellation and progress.
#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <string>

#include "stableridge/base/arrays.hpp"

namespace stableridge::core {

/// OpenMP's current setting, within the process's CPU allowance.
Index default_threads();
bool has_openmp();

/// While a Job lives, it governs the loops that its thread starts.
class Job {
 public:
  /// Called now and then on the job's own thread. It cancels the job by throwing.
  using Observer = std::function<void(Index done, Index total)>;

  /// `threads` = 0 asks for the default.
  explicit Job(Index threads, Observer observer = {});
  ~Job();
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;

  Index threads() const { return threads_; }
  void poll();
  void expect(Index total);
  void advance(Index count) {
    if (stages_ == nullptr) done_.fetch_add(count, std::memory_order_relaxed);
  }
  void advance_stage(double share) {
    if (stages_ == nullptr) return;
    for (double before = share_; !share_.compare_exchange_weak(before, before + share);) {
    }
  }

  /// What `warn` was told, for the owner to pass on.
  mutable std::vector<std::string> warnings;

 private:
  friend class Stages;

  class Stages* stages_ = nullptr;
  /// How much of the current stage is done.
  std::atomic<double> share_ = 0;
  Index threads_;
  Observer observer_;
  std::chrono::steady_clock::time_point next_poll_;
  std::atomic<Index> done_ = 0;
  Index total_ = 0;
  Job* outer_;
  struct Loop* outer_loop_;
};

/// Those of the calling thread's job, or the default.
Index job_threads();
/// Throws if the job was cancelled. Any thread calls it at least every few milliseconds.
void checkpoint();
/// Starts the count of progress again, towards `total`.
void expect_progress(Index total);
void report_progress(Index count);
/// Any thread tells of a further share of the current one of some Stages.
void report_share(double share);

/// Reports a likely mistake, from the job's own thread.
void warn(const std::string& message);

/// While it lives, progress counts hundredths of the stages of a long job, and not the loops within them.
class Stages {
 public:
  explicit Stages(Index total);
  ~Stages();
  Stages(const Stages&) = delete;
  Stages& operator=(const Stages&) = delete;

  void advance();

 private:
  Job* job_;  // null within other stages
};

struct Range {
  Index begin = 0;
  Index end = 0;
};

/// Hands out the pieces of a loop. Their bounds never depend on the number of threads.
class Chunks {
 public:
  Chunks(Index count, Index grain) : count_(count), grain_(grain) {}
  bool next(Range& range);
  bool spent() const { return next_.load(std::memory_order_relaxed) >= count_; }

 private:
  Index count_;
  Index grain_;
  std::atomic<Index> next_ = 0;
};

/// Runs `worker` once on each thread, to set up its scratch space and take chunks of [0, count).
/// The first exception stops the others and is rethrown here. An inner loop runs on one thread.
void parallel(Index count, Index grain, const std::function<void(Chunks&)>& worker, bool threaded = true);

template <class Body>
void parallel_for(Index count, Index grain, const Body& body) {
  parallel(count, grain, [&](Chunks& chunks) {
    for (Range range; chunks.next(range);) {
      for (Index i = range.begin; i < range.end; ++i) body(i);
    }
  });
}

}  // namespace stableridge::core
