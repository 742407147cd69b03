#include "knotprob/io/coordinates/survey.hpp"

#include <deque>
#include <exception>

#include "knotprob/io/coordinates/frame_records.hpp"

namespace knotprob::internal::io {
namespace {

using SharedSurvey = std::shared_ptr<const EndsSurvey>;

void add_frames(EndsSurvey& survey, std::span<const ListedFrame> frames, const CurveOptions& options) {
  for (const ListedFrame& listed : frames)
    survey.add(listed.frame, options, [&](std::string_view molecule) { return series_of(listed, molecule); });
}

/// Without a survey, it is made of the record's own frames.
FrameParser surveyed(std::shared_ptr<const FrameParser> parse, SharedSurvey given) {
  return [parse = std::move(parse), given = std::move(given)](const FrameText& text) {
    std::vector<ListedFrame> frames = (*parse)(text);
    SharedSurvey survey = given;
    const bool is_one_curve = frames.size() == 1 && frames[0].frame.molecule_names.size() <= 1 &&
                              text.options.points == 0 && !text.options.topology && !frames[0].frame.topology;
    if (!survey && !is_one_curve) {
      const auto own = std::make_shared<EndsSurvey>();
      add_frames(*own, frames, text.options);
      survey = own;
    }
    for (ListedFrame& listed : frames) {
      if (!listed.frame.survey) listed.frame.survey = survey;
    }
    return frames;
  };
}

class SurveyingCutter : public Cutter {
 public:
  SurveyingCutter(std::unique_ptr<Cutter> cutter, const CurveOptions& options)
      : cutter_(std::move(cutter)), options_(options) {}

  bool next(std::string& out, RawRecord& record) override {
    if (!std::exchange(has_started_, true)) read_ahead();
    if (waiting_.empty()) {
      if (has_ended_ || !cutter_->next(out, record)) return false;
    } else {
      Waiting first = std::move(waiting_.front());
      waiting_.pop_front();
      record = std::move(first.record);
      if (first.fault) std::rethrow_exception(first.fault);
      out.empty() ? out.swap(first.text) : static_cast<void>(out.append(first.text));
    }
    if (record.parse_frames) record.parse_with(surveyed(record.parse_frames, survey_));
    return true;
  }

 private:
  struct Waiting {
    std::string text;
    RawRecord record;
    std::exception_ptr fault;
  };

  /// A lone record, which may be huge, is left to another thread.
  void read_ahead() {
    constexpr std::size_t most_records = 100;
    constexpr std::size_t most_bytes = 64 << 20;
    cut_ahead();
    if (has_ended_ || waiting_[0].text.size() > most_bytes) return;
    cut_ahead();
    if (waiting_.size() < 2) return;
    EndsSurvey survey;
    for (std::size_t place = 0; place < waiting_.size() && !survey.has_enough(); ++place) {
      parse_ahead(waiting_[place], survey);
      if (place + 1 == waiting_.size() && !has_ended_ && place + 1 < most_records && !survey.has_enough()) cut_ahead();
    }
    survey_ = std::make_shared<const EndsSurvey>(std::move(survey));
  }

  void cut_ahead() {
    Waiting& last = waiting_.emplace_back();
    try {
      has_ended_ = !cutter_->next(last.text, last.record);
      if (has_ended_) waiting_.pop_back();
    } catch (const Error& error) {
      last.fault = std::current_exception();
      has_ended_ = dynamic_cast<const InOneRecord*>(&error) == nullptr;
    }
  }

  /// The record's parser then only hands over what this one found.
  void parse_ahead(Waiting& waiting, EndsSurvey& survey) const {
    if (waiting.fault || !waiting.record.parse_frames) return;
    const auto frames = std::make_shared<std::vector<ListedFrame>>();
    Assumptions made;
    std::exception_ptr fault;
    try {
      *frames = (*waiting.record.parse_frames)({waiting.text, waiting.record.line, options_, made});
      add_frames(survey, *frames, options_);
    } catch (const Error&) {
      fault = std::current_exception();
    }
    waiting.record.parse_with([frames, made, fault](const FrameText& text) {
      if (fault) std::rethrow_exception(fault);
      for (const Assumptions::Assumption& one : made.all()) {
        one.kind.empty() ? text.assumptions.warn(one.message)
                         : text.assumptions.note(one.kind, [&] { return one.message; });
      }
      return std::move(*frames);
    });
  }

  std::unique_ptr<Cutter> cutter_;
  const CurveOptions& options_;
  std::deque<Waiting> waiting_;
  SharedSurvey survey_;
  bool has_started_ = false;
  bool has_ended_ = false;
};

}  // namespace

std::unique_ptr<Cutter> with_survey(std::unique_ptr<Cutter> cutter, const CurveOptions& options) {
  if (options.ends || (options.topology && options.topology->has_bonds())) return cutter;
  return std::make_unique<SurveyingCutter>(std::move(cutter), options);
}

}  // namespace knotprob::internal::io
