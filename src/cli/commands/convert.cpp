#include "cli/common/command.hpp"
#include "cli/common/item_inputs.hpp"
#include "cli/common/notation_options.hpp"
#include "cli/common/options.hpp"
#include "knotprob/identify.hpp"
#include "knotprob/writer.hpp"

namespace knotprob::cli {
namespace {

class ConvertCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    add_to(arguments, to_, &is_to_given_);
    arguments.flag("--shadow", "Forget directions and signs", shadow_);
    arguments.flag("--simplify", "Write the smallest diagram of the same knot or link that is found", simplify_);
    add_effort(arguments, effort_);
    inputs_.declare(arguments);
  }

  void run(Output& output) override {
    if (effort_ != not_given && !simplify_) throw UsageError("--effort needs --simplify");
    const int effort = effort_ == not_given ? default_effort : effort_;
    if (shadow_ && !simplify_) inputs_.refuse_split_links();
    CodeWriter items(to_, [&](std::string_view text) { output.write(text); });
    inputs_.run({
        .answer =
            [&](const Record& record, std::string& out) {
              if (simplify_) return append(Record(simplify(record.diagram(), effort)), out);
              record.warn_of_added_crossings();
              append(record, out);
            },
        .deliver = [&](std::string_view text) { items.write(text); },
        .mark =
            [&](const Fault& fault, std::string& out) {
              // The programs that read these two know no comments.
              if (to_ != Notation::pdstor && to_ != Notation::edge_code) append_comment(fault, out);
            },
        .finish = [&] { items.finish(); },
    });
  }

 private:
  void append(const Record& record, std::string& out) const {
    const Diagram* diagram = shadow_ || record.is_shadow() ? nullptr : &record.diagram();
    if (diagram != nullptr && holds_signs(to_)) return append_code(out, *diagram, to_);
    if (diagram != nullptr && diagram->crossings() > 0) {
      throw Error(std::string(word(to_)) +
                  " holds only a shadow; add --shadow to forget this diagram's directions and signs");
    }
    // As a PD code it would read back as a diagram.
    append_code(out, record.shadow(), is_to_given_ ? to_ : Notation::signed_pd);
  }

  static constexpr int not_given = -1;

  ItemInputs inputs_;
  Notation to_ = Notation::pd;
  bool is_to_given_ = false;
  bool shadow_ = false;
  bool simplify_ = false;
  int effort_ = not_given;
};

const Registration<ConvertCommand> convert_command("convert", "Write shadows and diagrams in another notation",
                                                   "knotprob convert '[[1,4,2,5],[3,6,4,1],[5,2,6,3]]' --to canonical");

}  // namespace
}  // namespace knotprob::cli
