#pragma once

#include <pthread.h>

#include <atomic>
#include <memory>

namespace knotprob::internal::inline support {

/// A value for the whole process, made at its first use. Unlike a plain `static` it takes no lock, which a fork could
/// leave held, and it is never destroyed, since a daemon thread may use it while the process exits.
template <class T>
class Lasting {
 public:
  /// Threads that come at the same time may each call `make`, and all get the first result.
  template <class Make>
  T& get(Make make) {
    T* value = value_.load(std::memory_order_acquire);
    if (value != nullptr) return *value;
    std::unique_ptr<T> made(new T(make()));
    return value_.compare_exchange_strong(value, made.get()) ? *made.release() : *value;
  }

  /// For a value with locks of its own, in the child of a fork. The next use makes another.
  void abandon() { value_ = nullptr; }

 private:
  std::atomic<T*> value_ = nullptr;
};

/// The process's one `T`, for a cache. The child of a fork starts a new one, since a thread may have been changing it.
template <class T>
T& renewed_after_fork() {
  static constinit Lasting<T> value;
  return value.get([] {
    pthread_atfork(nullptr, nullptr, [] { value.abandon(); });
    return T();
  });
}

}  // namespace knotprob::internal::inline support
