#include "knotprob/support/interrupt.hpp"

namespace knotprob {

class ProgressScope::Follower {
 public:
  explicit Follower(std::function<void(const Progress&)> on_progress) : on_progress_(std::move(on_progress)) {}

  void operator()() const {
    if (on_progress_) on_progress_(scope_.latest());
  }

 private:
  std::function<void(const Progress&)> on_progress_;
  internal::InterruptScope scope_{*this};
};

ProgressScope::ProgressScope(std::function<void(const Progress&)> on_progress)
    : follower_(std::make_unique<Follower>(std::move(on_progress))) {}

ProgressScope::~ProgressScope() = default;

}  // namespace knotprob
