#pragma once

#include <coroutine>
#include <optional>
#include <utility>

namespace knotprob::internal::inline support {

/// A coroutine that yields values on demand. It should take its arguments by value, as it outlives the call.
template <typename T>
class Generator {
 public:
  struct promise_type {
    std::optional<T> value;

    Generator get_return_object() { return Generator(Handle::from_promise(*this)); }
    std::suspend_always initial_suspend() { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    std::suspend_always yield_value(T yielded) {
      value.emplace(std::move(yielded));
      return {};
    }
    void return_void() {}
    void unhandled_exception() { throw; }
  };

  Generator(Generator&& other) noexcept : handle_(std::exchange(other.handle_, nullptr)) {}
  Generator& operator=(Generator&&) = delete;
  ~Generator() {
    if (handle_) handle_.destroy();
  }

  /// Nothing after the last value, or after an exception.
  std::optional<T> next() {
    if (!handle_.done()) handle_.resume();
    return std::exchange(handle_.promise().value, std::nullopt);
  }

 private:
  using Handle = std::coroutine_handle<promise_type>;
  explicit Generator(Handle handle) : handle_(handle) {}

  Handle handle_;
};

}  // namespace knotprob::internal::inline support
