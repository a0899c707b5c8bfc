// A value that is built on first use, once however many threads ask.
#pragma once

#include <memory>
#include <mutex>

#include "stableridge/base/parallel.hpp"

namespace stableridge::core {

template <class T>
class Lazy {
 public:
  using Shared = std::shared_ptr<const T>;

  /// `build` returns a Shared. If it throws, the next caller tries again. Waiting can be cancelled.
  template <class Build>
  const Shared& get(const Build& build) const {
    if (ready_.load(std::memory_order_acquire)) return value_;
    std::unique_lock lock(mutex_, std::defer_lock);
    while (!lock.try_lock_for(std::chrono::milliseconds(20))) checkpoint();
    if (!value_) value_ = build();
    ready_.store(true, std::memory_order_release);
    return value_;
  }

  /// Null until it is built.
  Shared peek() const { return ready_.load(std::memory_order_acquire) ? value_ : nullptr; }

 private:
  mutable std::timed_mutex mutex_;
  mutable std::atomic<bool> ready_ = false;
  mutable Shared value_;
};

}  // namespace stableridge::core
