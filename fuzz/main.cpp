// The libFuzzer targets: one for each notation, `stream`, `chain` and `polygons`. KNOTPROB_FUZZ_TARGET chooses one.
// Without it, the program lists them, and writes the seeds of each into a folder of its name under
// KNOTPROB_FUZZ_CORPUS.

#include <fmt/format.h>
#include <zlib.h>

#include <array>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "knotprob/distances/chain_file.hpp"
#include "knotprob/io/notations/codec.hpp"
#include "knotprob/io/notations/detect.hpp"
#include "knotprob/records.hpp"
#include "knotprob/sample/polygons/polygon_parts.hpp"
#include "knotprob/writer.hpp"
#include "seeds.hpp"

namespace knotprob::internal {
namespace {

constexpr int most_crossings = 10'000;

/// Null for the other targets.
const io::Codec* target_codec = nullptr;
bool is_target_chain = false;
bool is_target_polygons = false;

void require(bool holds, std::string_view what) {
  if (holds) return;
  fmt::print(stderr, "failed: {}\n", what);
  std::abort();
}

/// An `Error` here is not caught, so it counts as a crash.
void check_item(const io::Item& item, const io::Codec& codec) {
  const auto mates = shadow_of(item).mates();
  const Shadow shadow(std::vector<Dart>(mates.begin(), mates.end()));
  // The codes that list visits are written for knots only.
  const bool lists_visits = codec.notation >= Notation::dt && codec.notation != Notation::table;
  const bool is_written = codec.append_shadow != nullptr && !(lists_visits && components(shadow).size() > 1) &&
                          !(codec.notation == Notation::dt_alpha && shadow.crossings() > io::max_dt_letters) &&
                          (codec.fixes_handedness || prime_factors(shadow).size() < 2);
  const Notation notation = is_written ? codec.notation : Notation::pd;
  const auto* diagram = std::get_if<Diagram>(&item);
  if (diagram != nullptr)
    require(Diagram(shadow, {diagram->signs().begin(), diagram->signs().end()}) == *diagram, "valid");
  if (diagram == nullptr || !holds_signs(notation)) {
    return require(isomorphic(parse_shadow(to_text(shadow, notation), {.notation = notation}), shadow), "same shadow");
  }
  const Diagram again = parse_diagram(to_text(*diagram, notation), {.notation = notation});
  require(again.crossings() == diagram->crossings(), "same crossings");
  if (codec.fixes_handedness) require(isomorphic(again, *diagram), "same diagram");
}

/// The length of a text chooses them.
CurveOptions curve_options(std::size_t choice) {
  CurveOptions options;
  if (choice % 3 == 1) options.naming = CurveOptions::Naming::together;
  if (choice % 5 == 1) options.box = Box(9, 9, 9);
  if (choice % 7 == 1) options.points = 3;
  if (choice % 11 == 1) options.group = {{"1"}};
  if (choice % 13 == 1) options.order = "2";
  if (choice % 17 == 1) {
    options.topology =
        std::make_shared<Topology>(std::vector<std::int64_t>{1, 2, 3}, std::array<Bond, 3>{{{1, 2}, {2, 3}, {3, 1}}});
  }
  return options;
}

void fuzz_codec(std::string_view record, const io::Codec& codec) {
  if (record.empty()) return;
  std::optional<io::Item> item;
  try {
    Assumptions assumptions;
    const auto convention = static_cast<Convention>(record.size() % 3);
    const ParseOptions options{.notation = codec.notation,
                               .convention = convention,
                               .clockwise = record.size() % 8 == 0,
                               .curves = curve_options(record.size())};
    item = codec.parse != nullptr ? codec.parse(record, options, assumptions) : parse_record(record, options).item();
  } catch (const Error&) {
    return;
  }
  // A short name may stand for a million crossings.
  if (shadow_of(*item).crossings() <= most_crossings) check_item(*item, codec);
}

/// What is delivered, and how many faults there were.
std::pair<std::string, std::uint64_t> read_stream(std::string_view bytes, const ParseOptions& options,
                                                  bool keep_going) {
  const std::array inputs{Source::text(std::string(bytes), "input")};
  std::string out;
  RecordHandlers<std::string> handlers{.answer =
                                           [](const Record& record, std::string& answers) {
                                             const Shadow& shadow = record.shadow();
                                             answers.append("label ").append(record.label());
                                             if (shadow.crossings() <= most_crossings)
                                               io::append_shadow(answers, shadow.mates(), Notation::pd);
                                           },
                                       .deliver = [&](std::string_view text) { out += text; }};
  if (keep_going) handlers.on_fault = append_comment;
  try {
    const std::uint64_t faults = read_records(inputs, options, {.threads = 1, .on_progress = {}}, handlers);
    return {out, faults};
  } catch (const Error&) {
    require(!keep_going, "a run that keeps going does not throw");
    return {out, 1};
  }
}

std::string gzipped(std::string bytes) {
  z_stream stream{};
  require(deflateInit2(&stream, 1, Z_DEFLATED, 16 + 9, 1, Z_DEFAULT_STRATEGY) == Z_OK, "zlib starts");
  std::string packed(deflateBound(&stream, bytes.size()), '\0');
  stream.next_in = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = static_cast<uInt>(packed.size());
  require(deflate(&stream, Z_FINISH) == Z_STREAM_END, "zlib packs");
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

/// The first byte chooses the options.
void fuzz_stream(std::string_view bytes) {
  if (bytes.empty()) return;
  const auto choice = static_cast<unsigned char>(bytes[0]);
  bytes.remove_prefix(1);
  ParseOptions options;
  if (choice % 32U < io::codecs().size()) options.notation = io::codecs()[choice % 32]->notation;
  if (choice >= 128) options.column = choice >= 192 ? "2" : "pd";
  const auto [all, faults] = read_stream(bytes, options, true);
  const auto [first, stopped] = read_stream(bytes, options, false);
  require(all.starts_with(first) && (faults > 0) == (stopped > 0), "keeping going changes nothing before a fault");
  require(faults > 0 ? all.size() > first.size() && all[first.size()] == '#' : all == first, "a fault is marked");
}

/// The file of a chain of crossing changes. It adds the checksum, which would otherwise stop nearly every input.
void fuzz_chain(std::string_view body) {
  const auto sum = crc32_z(0, reinterpret_cast<const Bytef*>(body.data()), body.size());
  distances::Chain chain;
  try {
    chain = distances::parse_chain(fmt::format("{}crc32 {:08x}\n", body, sum));
  } catch (const Error&) {
    return;
  }
  const std::string text = distances::format_chain(chain);
  require(distances::format_chain(distances::parse_chain(text)) == text, "same chain");
}

/// A part of ten polygons. It adds the checksum too.
void fuzz_polygons(std::string_view body) {
  constexpr int samples = 10;
  sample::Outcomes outcomes;
  try {
    const std::string text = fmt::format("{}checksum {:016x}\n", body, census::checksum_of(body));
    outcomes = sample::read_outcomes(census::parse_part(text).lines, samples);
  } catch (const Error&) {
    return;
  }
  require(sample::read_outcomes(sample::outcome_lines(outcomes), samples) == outcomes, "same outcomes");
}

void write_seeds(const std::filesystem::path& corpus) {
  int count = 0;
  const auto save = [&](std::string_view target, const std::string& seed) {
    std::filesystem::create_directories(corpus / target);
    std::ofstream file(corpus / target / fmt::format("seed-{}", count++), std::ios::binary);
    require(static_cast<bool>(file << seed << std::flush), "a seed is written");
  };
  // The byte that gives `stream` no options.
  const std::string plain = "?";
  for (const io::Codec* codec : io::codecs()) {
    for (const char* name : {"3_1", "Knot[4, 1]#K11n34m", "BR[3,{1,-2,1,-2}]"}) {
      const Diagram diagram = parse_diagram(name);
      std::string record = codec->append_shadow == nullptr ? name : "";
      if (codec->append_shadow != nullptr && holds_signs(codec->notation)) {
        codec->append_diagram(record, diagram);
      } else if (codec->append_shadow != nullptr) {
        codec->append_shadow(record, diagram.shadow().mates());
      }
      save("stream", plain + (record == name                 ? record
                              : holds_signs(codec->notation) ? to_text(diagram, codec->notation)
                                                             : to_text(diagram.shadow(), codec->notation)));
      if (record.ends_with('\n') && codec->notation != Notation::edge_code) record.pop_back();
      save(codec->word, record);
    }
  }
  for (const auto& [target, seed] : other_spellings) {
    if (target != "stream") save(target, std::string(seed));
    save("stream", plain + std::string(seed));
  }
  const std::string trefoil = to_text(parse_diagram("3_1"));
  for (const std::string& knot : {std::string("3_1"), "0_1\nsummand " + trefoil}) {
    save("chain", fmt::format("knotprob-chain 1\nknot {}\nswitch 1 {}\nknot 0_1\n", knot, trefoil));
  }
  save("polygons",
       "knotprob-part 2\ncommand polygons\ncrossings 900\nindex 0\nclasses 0\n"
       "tally 1 0_1:17:undecided 1\ntally 1 3_1#4_1 7\ntally 1 8_17m:18:40 2\n");
  const std::string csv = "Title\r\nname,pd\r\n3_1,\"[[1,4,2,5],\n[3,6,4,1],[5,2,6,3]]\"\r\n,\r\n0_1,[]\r\n";
  std::string wide = "\xff\xfe";
  for (const char c : csv) wide.append({c, '\0'});
  for (const std::string& seed : {csv, wide, gzipped(csv)}) save("stream", plain + seed);
}

void choose_target() {
  // NOLINTBEGIN(concurrency-mt-unsafe): there is one thread
  const char* target = std::getenv("KNOTPROB_FUZZ_TARGET");
  if (target == nullptr) {
    if (const char* corpus = std::getenv("KNOTPROB_FUZZ_CORPUS")) write_seeds(corpus);
    for (const io::Codec* codec : io::codecs()) fmt::print("{}\n", codec->word);
    fmt::print("stream\nchain\npolygons\n");
    std::exit(0);
  }
  // NOLINTEND(concurrency-mt-unsafe)
  for (const io::Codec* codec : io::codecs()) {
    if (codec->word == target) target_codec = codec;
  }
  is_target_chain = std::string_view(target) == "chain";
  is_target_polygons = std::string_view(target) == "polygons";
  require(target_codec != nullptr || is_target_chain || is_target_polygons || std::string_view(target) == "stream",
          "the target exists");
}

}  // namespace
}  // namespace knotprob::internal

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  knotprob::internal::choose_target();
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace knotprob::internal;
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  if (target_codec != nullptr) {
    fuzz_codec(bytes, *target_codec);
  } else if (is_target_chain) {
    fuzz_chain(bytes);
  } else if (is_target_polygons) {
    fuzz_polygons(bytes);
  } else {
    fuzz_stream(bytes);
  }
  return 0;
}
