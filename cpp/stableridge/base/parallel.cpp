#include "stableridge/base/parallel.hpp"

#include <condition_variable>
#include <cstdlib>
#include <exception>

#include <mutex>
#include <thread>
#include <utility>

#include "stableridge/base/quota.hpp"

#ifdef _OPENMP
#include <omp.h>
#endif
#if defined(_OPENMP) && defined(__linux__)
#include <pthread.h>
#endif

namespace stableridge::core {

/// What the threads of one loop share.
struct Loop {
  Job* job = nullptr;
  std::atomic<bool> failed = false;
  std::atomic<Index> finished = 0;
  std::exception_ptr error;
  std::mutex mutex;
  std::condition_variable idle;
};

namespace {

using Clock = std::chrono::steady_clock;
constexpr auto kPollInterval = std::chrono::milliseconds(50);
constexpr Index kStage = 100;
/// A request for more threads than this, and than the processors, is cut down.
constexpr Index kThreadsAlwaysAllowed = 32;

thread_local Job* own_job = nullptr;
thread_local Loop* current_loop = nullptr;

/// Unwinds a thread whose loop has failed elsewhere.
struct Stopped : std::exception {};

Index processors() {
#ifdef _OPENMP
  return omp_get_num_procs();
#else
  return std::max<Index>(1, std::thread::hardware_concurrency());
#endif
}

/// What OMP_NUM_THREADS, or OpenMP's own setting for this thread, allows.
Index asked_threads() {
#ifdef _OPENMP
  return omp_get_max_threads();
#else
  const char* setting = std::getenv("OMP_NUM_THREADS");  // NOLINT(concurrency-mt-unsafe)
  const Index asked = setting != nullptr ? std::strtol(setting, nullptr, 10) : 0;
  return asked > 0 ? asked : processors();
#endif
}

#if defined(_OPENMP) && defined(__linux__)
/// libgomp hangs in a forked child that inherits a pool of threads, whichever library started it. So from
/// the moment that this one is loaded, the pool is released before a fork.
[[maybe_unused]] const int kForkHandler =
    pthread_atfork([] { omp_pause_resource_all(omp_pause_soft); }, nullptr,
                   nullptr);  // NOLINT(bugprone-throwing-static-initialization)
#endif

template <class Action>
void guarded(Loop& loop, const Action& action) noexcept {
  try {
    action();
  } catch (...) {
    if (!loop.failed.exchange(true)) loop.error = std::current_exception();
  }
}

/// Keeps the calling thread polling, so that Ctrl-C works while the others finish long chunks.
void await_others(Loop& loop, Index others) {
  const auto done = [&] { return loop.finished.load() == others; };
  const auto spin_until = Clock::now() + std::chrono::microseconds(200);
  while (!done() && Clock::now() < spin_until) std::this_thread::yield();
  while (!done()) {
    checkpoint();
    std::unique_lock lock(loop.mutex);
    loop.idle.wait_for(lock, kPollInterval, done);
  }
}

void run_member(Loop& loop, const std::function<void()>& work, Index member, Index team) {
  current_loop = &loop;
  guarded(loop, work);
  if (member == 0) {
    guarded(loop, [&] { await_others(loop, team - 1); });
  } else {
    const std::scoped_lock lock(loop.mutex);
    ++loop.finished;
    loop.idle.notify_one();
  }
  current_loop = nullptr;
}

#ifdef _OPENMP
/// OpenMP ends the process when it cannot start a thread, as under a cap on memory or on processes.
/// So the threads that its pool lacks are tried first in a way that can fail, and the team is cut to fit.
Index affordable(Index team) {
  thread_local Index pooled = 1;
  if (team <= pooled) return pooled = team;
  std::vector<std::thread> trials;
  trials.reserve(team - pooled);
  std::mutex gate;
  {
    const std::scoped_lock closed(gate);
    try {
      while (pooled + length(trials) < team)
        trials.emplace_back([&] { const std::scoped_lock passed(gate); });
    } catch (const std::exception&) {
      team = pooled + length(trials) / 2;
    }
  }
  for (std::thread& trial : trials) trial.join();
  return pooled = team;
}

void run_team(Loop& loop, const std::function<void()>& work, Index wanted) {
  const auto team = static_cast<int>(affordable(wanted));
#pragma omp parallel num_threads(team)
  run_member(loop, work, omp_get_thread_num(), omp_get_num_threads());
}
#else
void run_team(Loop& loop, const std::function<void()>& work, Index team) {
  std::vector<std::thread> threads;
  guarded(loop, [&] {
    for (Index member = 1; member < team; ++member) {
      threads.emplace_back([&, member] { run_member(loop, work, member, team); });
    }
  });
  run_member(loop, work, 0, length(threads) + 1);
  for (std::thread& thread : threads) thread.join();
}
#endif

}  // namespace

bool has_openmp() {
#ifdef _OPENMP
  return true;
#else
  return false;
#endif
}

Index default_threads() {
  static const Index quota = cpu_quota("");
  const Index threads = std::min(processors(), asked_threads());
  return quota > 0 ? std::min(threads, quota) : threads;
}

Job::Job(Index threads, Observer observer)
    : threads_(threads > 0 ? std::min(threads, std::max(kThreadsAlwaysAllowed, processors()))
                           : default_threads()),
      observer_(std::move(observer)),
      next_poll_(Clock::now() + kPollInterval),
      outer_(std::exchange(own_job, this)),
      outer_loop_(std::exchange(current_loop, nullptr)) {}

Job::~Job() {
  own_job = outer_;
  current_loop = outer_loop_;
}

void Job::poll() {
  if (!observer_ || Clock::now() < next_poll_) return;
  observer_(done_.load(std::memory_order_relaxed) + std::min(kStage - 1, floor_index(kStage * share_)),
            total_);
  next_poll_ = Clock::now() + kPollInterval;
}

void Job::expect(Index total) {
  if (stages_ != nullptr) return;
  total_ = total;
  done_ = 0;
}

Index job_threads() { return own_job != nullptr ? own_job->threads() : default_threads(); }

void checkpoint() {
  if (current_loop != nullptr && current_loop->failed.load(std::memory_order_relaxed)) throw Stopped();
  if (own_job != nullptr) own_job->poll();
}

void expect_progress(Index total) {
  if (own_job != nullptr) own_job->expect(total);
}

void report_progress(Index count) {
  Job* job = current_loop != nullptr ? current_loop->job : own_job;
  if (job != nullptr) job->advance(count);
}

void report_share(double share) {
  Job* job = current_loop != nullptr ? current_loop->job : own_job;
  if (job != nullptr) job->advance_stage(share);
}

void warn(const std::string& message) {
  if (own_job != nullptr) own_job->warnings.push_back(message);
}

Stages::Stages(Index total) : job_(own_job != nullptr && own_job->stages_ == nullptr ? own_job : nullptr) {
  if (job_ == nullptr) return;
  job_->expect(kStage * total);
  job_->stages_ = this;
}

Stages::~Stages() {
  if (job_ == nullptr) return;
  job_->stages_ = nullptr;
  job_->share_ = 0;
}

void Stages::advance() {
  if (job_ != nullptr) {
    job_->done_ += kStage;
    job_->share_ = 0;
  }
  checkpoint();
}

bool Chunks::next(Range& range) {
  checkpoint();
  range.begin = next_.fetch_add(grain_, std::memory_order_relaxed);
  range.end = std::min(range.begin + grain_, count_);
  return range.begin < count_;
}

void parallel(Index count, Index grain, const std::function<void(Chunks&)>& worker, bool threaded) {
  if (count == 0) return;
  Chunks chunks(count, grain);
  Index team = 1;
  // The whole team comes even for two chunks: libgomp would end the idle threads, and start them again.
  if (threaded && count > grain && current_loop == nullptr) {
    team = job_threads();
  }
  if (team == 1) {
    worker(chunks);
    return;
  }
  Loop loop;
  loop.job = own_job;
  run_team(
      loop,
      [&] {
        if (!chunks.spent()) worker(chunks);
      },
      team);
  if (loop.error) std::rethrow_exception(loop.error);
}

}  // namespace stableridge::core
