#include <gmock/gmock.h>

#include "io/reading.hpp"
#include "io/structure_files.hpp"
#include "support/directory.hpp"
#include "support/reference.hpp"

namespace knotprob::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

const Curve& only_curve(const Record& record) { return std::get<std::vector<Curve>>(record.value()).at(0); }

/// Such as `chain A: 1 2 (3) 6;`, where three residues are missing.
std::string trace_of(const Record& record) {
  std::string text = record.own_label() + ':';
  const Curve& curve = only_curve(record);
  for (std::size_t point = 0; point < curve.points().size(); ++point) {
    if (const int missing = curve.residues()[point].missing_before) text += fmt::format(" ({})", missing);
    text += ' ' + curve.position(point);
  }
  return text + (curve.is_closed() ? " closed;" : ";");
}

Reading traces(const std::string& text, CurveOptions options = {}) {
  return read_text(text, {.curves = std::move(options)}, trace_of);
}

std::array<std::string, 3> structure_texts(const Sites& sites) {
  return {pdb_rows(sites), mmcif_text({sites}), mmcif_text({sites}, false)};
}

void expect_traces(const Sites& sites, const std::string& expected, const CurveOptions& options = {}) {
  for (const std::string& text : structure_texts(sites)) {
    const Reading reading = traces(text, options);
    EXPECT_EQ(reading.answers, expected + ' ') << reading.messages << text;
  }
}

void expect_heights(const Sites& sites, const std::string& expected) {
  const auto heights = [](const Record& record) {
    std::string text;
    for (const SpacePoint& point : only_curve(record).points()) text += fmt::format("{:.0f}", 10 * point[2]);
    return text;
  };
  for (const std::string& text : structure_texts(sites))
    EXPECT_EQ(read_text(text, {}, heights).answers, expected + ' ') << text;
}

Site ligand(int number, const std::string& name, std::vector<std::string> atoms, double place) {
  return {
      .number = number, .place = place, .name = name, .atoms = std::move(atoms), .is_hetero = true, .is_ligand = true};
}

const Site nucleotide{.name = "G", .atoms = {"P", "C4'", "O3'"}};
const std::string four_residues = "chain A: 1 2 3 4;";

TEST(Structures, AChainIsOpenAndRunsThroughItsAlphaCarbons) {
  const Sites sites = stretch(-1, 2, {.z = -7.25});
  expect_traces(sites, "chain A: -1 0 1 2;");
  for (const std::string& text : structure_texts(sites)) {
    std::vector<SpacePoint> points;
    for_each_record(Source::text(text), [&](const Record& record) {
      points.assign(only_curve(record).points().begin(), only_curve(record).points().end());
    });
    EXPECT_EQ(points, (Polygon{{0, 0, -7.25}, {3.7, 0.5, -7.25}, {7.4, 0, -7.25}, {11.1, 0.5, -7.25}}));
  }
}

TEST(Structures, ANucleicAcidRunsThroughItsPhosphorus) {
  Sites sites = stretch(1, 7, nucleotide);
  sites[0].atoms = {"C4'", "O3'"};
  sites[2].name = "PSU";
  sites[2].is_hetero = true;
  sites.erase(sites.begin() + 4);
  expect_traces(sites + Sites{ligand(8, "AMP", nucleotide.atoms, 7.2), ligand(9, "ATP", {"PA", "C4'"}, 9)},
                "chain A: 2 3 4 (1) 6 7;");
}

TEST(Structures, OneAtomAResidueIsEnough) {
  for (const Site& like : {Site{.atoms = {"CA"}}, Site{.atoms = {"BB", "SC1"}}, Site{.name = "DT", .atoms = {"P"}}}) {
    Sites sites = stretch(1, 6, like);
    sites.erase(sites.begin() + 3);
    expect_traces(sites, "chain A: 1 2 3 (1) 5 6;");
  }
}

TEST(Structures, TheFullestLocationWinsAndTheFirstOfThoseThatTie) {
  const auto conformer = [](int number, char location, double occupancy, double z, const char* name = "ALA") {
    return Site{
        .number = number, .place = number - 1.0, .name = name, .location = location, .occupancy = occupancy, .z = z};
  };
  expect_heights(stretch(1, 1) + Sites{conformer(2, 'A', 0.3, 0.1), conformer(2, 'B', 0.7, 0.2),
                                       conformer(3, 'B', 0.5, 0.3), conformer(3, 'C', 0.5, 0.4),
                                       conformer(4, 'A', 0.4, 0.5, "SER"), conformer(4, 'B', 0.6, 0.6, "PRO")},
                 "0236");
  // One conformer's stretch may come whole before the other's.
  expect_heights(stretch(1, 3, {.location = 'A', .occupancy = 0.4, .z = 0.1}) +
                     stretch(1, 3, {.location = 'B', .occupancy = 0.6, .z = 0.2}),
                 "222");
}

TEST(Structures, InsertionCodesAreResiduesOfTheirOwn) {
  Sites sites = stretch(50, 55);
  for (const int place : {3, 4}) {
    sites[place].number = 52;
    sites[place].insertion = static_cast<char>('A' + place - 3);
  }
  sites[5].number = 53;
  expect_traces(sites, "chain A: 50 51 52 52A 52B 53;");
  sites.erase(sites.begin() + 3);
  expect_traces(sites, "chain A: 50 51 52 (1) 52B 53;");
}

TEST(Structures, ModifiedResiduesStay) {
  Sites sites = stretch(1, 9);
  for (const auto& [place, name] : {std::pair(0, "MSE"), {3, "SEP"}, {5, "XYZ"}, {8, "MLY"}}) {
    sites[place].name = name;
    sites[place].is_hetero = true;
  }
  expect_traces(sites, "chain A: 1 2 3 4 5 6 7 8 9;");
  std::erase_if(sites, [](const Site& site) { return site.number == 2 || site.number == 5 || site.number == 7; });
  expect_traces(sites, "chain A: 1 (1) 3 4 (1) 6 (1) 8 9;");
  expect_traces(stretch(1, 4, {.name = "DAL", .is_hetero = true}), four_residues);
}

TEST(Structures, AModifiedResidueThatIsListedLastGoesToItsPlace) {
  const Sites sites = ended(stretch(1, 2) + stretch(4, 5, {.place = 3})) +
                      stretch(3, 3, {.place = 2, .name = "MSE", .is_hetero = true});
  for (const std::string& text : {pdb_rows(sites), mmcif_text({sites}, false)})
    EXPECT_EQ(traces(text).answers, "chain A: 1 2 3 4 5; ");
}

TEST(Structures, LigandsAndCalciumNeverJoinAChain) {
  const std::vector<std::string> amino{"N", "CA", "C"};
  for (const Site& other : {ligand(5, "CA", {"CA"}, 2.5), ligand(4, "CA", {"CA"}, 2.5), ligand(5, "GLY", amino, 4.6),
                            ligand(301, "SAM", amino, 6), ligand(5, "HOH", {"O"}, 4), ligand(5, "PO4", {"P"}, 4),
                            ligand(5, "AMP", nucleotide.atoms, 3)}) {
    for (const bool is_hetero : {true, false}) {
      Site listed = other;
      listed.is_hetero = is_hetero;
      // As ATOM, only its number or its terminal oxygen tells it from a residue after a gap.
      if (!is_hetero && other.name == "GLY") listed.number = 201;
      expect_traces(stretch(1, 4) + Sites{listed}, four_residues);
      expect_traces(ended(stretch(1, 4)) + Sites{listed}, four_residues);
    }
  }
  expect_traces(stretch(1, 2) + Sites{ligand(90, "GLY", amino, 9)} + stretch(3, 4, {.place = 2}), four_residues);
  expect_traces(stretch(1, 4) + stretch(5, 9, {.place = 9, .name = "POPC", .atoms = {"N", "P"}, .is_ligand = true}),
                four_residues);
}

TEST(Structures, GapsAreCountedByNumbersAndCheckedByDistances) {
  expect_traces(stretch(1, 2) + stretch(13, 14, {.place = 4, .sequence_number = 13}), "chain A: 1 2 (10) 13 14;");
  expect_traces(stretch(1, 2) + stretch(13, 14, {.place = 2, .sequence_number = 13}), "chain A: 1 2 13 14;");
  expect_traces(stretch(1, 2) + stretch(3, 4, {.place = 5, .sequence_number = 3}), "chain A: 1 2 (3) 3 4;");
  expect_traces(stretch(1, 2) + stretch(1001, 1002, {.place = 4}) + stretch(9, 10, {.place = 7}),
                "chain A: 1 2 (2) 1001 1002 (1) 9 10;");
  Sites sites = stretch(1, 5);
  sites[2].atoms = {"N", "C"};
  expect_traces(sites, "chain A: 1 2 (1) 4 5;");
}

TEST(Structures, TheSequenceCountsWhatTheNumbersCannot) {
  const Sites sites = stretch(1, 2) + stretch(1001, 1002, {.place = 3, .name = "TRP", .sequence_number = 8});
  const std::string expected = "chain A: 1 2 (5) 1001 1002; ";
  EXPECT_EQ(traces(mmcif_text({sites})).answers, expected);
  EXPECT_EQ(traces("SEQRES   1 A    9  ALA ALA GLY GLY SER GLY GLY TRP TRP\n" + pdb_rows(sites)).answers, expected);
}

TEST(Structures, AWrappedChainIsAnErrorUnlessItHasABox) {
  const Sites sites = stretch(1, 2) + stretch(3, 4, {.place = 2, .z = 40});
  for (const std::string& text : structure_texts(sites))
    EXPECT_THAT(traces(text).messages,
                AllOf(HasSubstr("residue 3 of chain A is 40.2"), HasSubstr("--box"), HasSubstr("--as-listed")));
  expect_traces(sites, four_residues, {.box = Box(40, 40, 40)});
  expect_traces(sites, "chain A: 1 2 (10) 3 4;", {.as_listed = true});
  const std::string cell = "CRYST1   40.000   40.000   40.000  90.00  90.00  90.00 P 1           1\n";
  EXPECT_EQ(traces(cell + pdb_rows(sites)).answers, "!11 ");
}

TEST(Structures, ChainsGoByTheAuthorsIds) {
  const Sites sites = stretch(1, 3, {.chain = "b"}) + stretch(4, 6, {.chain = "B"}) + stretch(7, 9, {.chain = "AA"}) +
                      stretch(1, 3, {.chain = " "});
  expect_traces(sites, "chain AA: 7 8 9; chain B: 4 5 6; chain _: 1 2 3; chain b: 1 2 3;");
  expect_traces(sites, "chain B: 4 5 6; chain _: 1 2 3;", {.chains = {"_", "B"}});
  for (const std::string& text : structure_texts(sites))
    EXPECT_THAT(traces(text, {.chains = {"B", "a"}}).messages, HasSubstr("there is no chain 'a', only AA, B, _, b"));
}

TEST(Structures, AnEntryThatStopsAfterAnAtomMayBeCutOff) {
  const std::string entry = "SEQRES   1 A    6  ALA ALA ALA ALA ALA ALA\n" + pdb_rows(stretch(1, 4));
  EXPECT_THAT(traces(entry).messages, HasSubstr("may be cut off"));
  EXPECT_EQ(traces(entry + "END\n").messages, "");
}

TEST(Structures, ATerRecordAtAGapEndsNoChain) {
  const auto after_ter = [](Site like) {
    return traces(pdb_rows(ended(stretch(1, 3)) + stretch(7, 9, std::move(like)))).answers;
  };
  EXPECT_EQ(after_ter({.place = 6}), "chain A: 1 2 3 (3) 7 8 9; ");
  // Three residues could not span that.
  EXPECT_EQ(after_ter({.place = 20}), "chain A/1: 1 2 3; chain A/2: 7 8 9; ");
}

TEST(Structures, OneIdMayHaveSeveralChains) {
  const Sites sites = ended(stretch(1, 3)) + stretch(4, 6, {.z = 9});
  expect_traces(sites, "chain A/1: 1 2 3; chain A/2: 4 5 6;", {.chains = {"A"}});
  expect_traces(sites, "chain A/2: 4 5 6;", {.chains = {"A/2"}});
  EXPECT_THAT(traces(pdb_rows(sites)).messages, HasSubstr("separate ones: A/1, A/2"));
  expect_traces(ended(stretch(1, 2)) + stretch(3, 4, {.place = 2}), four_residues);
  EXPECT_EQ(traces(pdb_rows(stretch(2, 4, {.chain = " "}) + stretch(1, 3, {.chain = " ", .z = 9}))).answers,
            "chain _/1: 2 3 4; chain _/2: 1 2 3; ");
  for (const auto& [id, start] : {std::pair(" ", ""), {"P", "P/"}}) {
    const std::string text = pdb_rows(stretch(1, 3, {.chain = id, .segment = "PROA"}) +
                                      stretch(4, 6, {.chain = id, .z = 9, .segment = "PROB"}));
    EXPECT_EQ(traces(text, {.chains = {"PROB"}}).answers, fmt::format("chain {}PROB: 4 5 6; ", start));
  }
}

TEST(Structures, AForceFieldsLongNamesAreNoChainIds) {
  Sites sites = stretch(1, 4);
  sites[0].name = "NALA";
  sites[2].name = "LYSH";
  expect_traces(sites, four_residues);
}

TEST(Structures, AShortChainIsLeftOutWithAWarning) {
  const Sites pair = stretch(1, 2, {.chain = "B"});
  for (const std::string& text : structure_texts(stretch(1, 4) + pair)) {
    EXPECT_EQ(traces(text).answers, four_residues + ' ');
    EXPECT_THAT(traces(text).messages, AllOf(HasSubstr("left out as too short"), HasSubstr("chain B")));
    EXPECT_EQ(traces(text, {.chains = {"A"}}).messages, "");
    EXPECT_THAT(traces(text, {.chains = {"B"}}).answers, StartsWith("!"));
  }
  for (const std::string& text : structure_texts({ligand(1, "HOH", {"O"}, 0)}))
    EXPECT_THAT(traces(text).messages, HasSubstr("no chain of amino acids"));
}

TEST(Structures, EachModelIsAFrame) {
  const std::string rows = pdb_rows(stretch(1, 3));
  const std::string both = "model 1, chain A: 1 2 3; model 2, chain A: 1 2 3; ";
  for (const char* layout :
       {"MODEL        1\n{0}ENDMDL\nMODEL        2\n{0}ENDMDL\nCONECT    1    2\nEND\n", "CRYST1\n{0}END\n{0}END\n",
        "TITLE     t= 0\nMODEL        1\n{0}TER\nENDMDL\nTITLE     t= 1\nMODEL        1\n{0}TER\nENDMDL\n",
        "MODEL 1\n{0}MODEL 2\n{0}"}) {
    EXPECT_EQ(traces(fmt::format(fmt::runtime(layout), rows)).answers, both) << layout;
  }
  EXPECT_EQ(traces(mmcif_text({stretch(1, 3), stretch(1, 3)})).answers, both);
  EXPECT_EQ(traces(mmcif_text({stretch(1, 3)}) + mmcif_text({stretch(1, 3)})).answers, both);
  EXPECT_EQ(traces("MODEL        7\n" + rows + "ENDMDL\nEND\n").answers, "chain A: 1 2 3; ");
  EXPECT_EQ(traces("MODEL        7\n" + rows + "ENDMDL\nMODEL        8\n" + rows).answers,
            "model 7, chain A: 1 2 3; !15 ");
}

TEST(Structures, AModelMayHaveMoreAtomsThanSerialNumbers) {
  const std::string chain = pdb_rows(ended(stretch(1, 1000, {.atoms = {"N", "CA", "C"}})));
  std::string text;
  for (int copy = 0; copy < 34; ++copy) text += chain;
  const auto size = [](const Record& record) {
    return fmt::format("{}/{}", only_curve(record).points().size(), only_curve(record).gaps());
  };
  EXPECT_EQ(read_text(text, {.curves = {.chains = {"A/1", "A/34"}}}, size).answers, "1000/0 1000/0 ");
}

TEST(Structures, ADamagedAtomIsAnErrorAtItsLine) {
  const Sites sites = stretch(1, 4, {.z = 1.125});
  const auto damaged = [](std::string text, const std::string& from, const std::string& to) {
    return traces(text.replace(text.find(from), from.size(), to)).answers;
  };
  for (const char* x : {"   3.7x0", "        ", "     nan", "********", "  3.700", "    3.700"})
    EXPECT_EQ(damaged(pdb_rows(sites), "   3.700", x), "!6 ") << x;
  EXPECT_EQ(damaged(pdb_rows(sites), "CA  ALA A   2", "CA  ALA A  2?"), "!6 ");
  for (const char* x : {"3.7x0", "?", "nan", "1e999", "'3.7"})
    EXPECT_EQ(damaged(mmcif_text({sites}), "3.700", x), "!31 ") << x;
  EXPECT_THAT(damaged(mmcif_text({sites}), " 3.700", ""), StartsWith("!"));
}

TEST(Structures, ACutInsideAnAtomsCoordinatesIsAnError) {
  for (const std::string& text : structure_texts(stretch(1, 4, {.atoms = {"CA"}, .z = 1.125}))) {
    for (std::size_t size = text.rfind("ATOM") + 1; size < text.rfind("1.125") + 5; ++size)
      EXPECT_THAT(traces(text.substr(0, size)).answers, StartsWith("!")) << text.substr(0, size);
    EXPECT_EQ(traces(text.substr(0, text.rfind("1.125") + 5)).answers, four_residues + ' ');
  }
}

TEST(Structures, AFileWithoutAtomsIsAnError) {
  EXPECT_THAT(causes_in("HEADER    NOTHING\nEND\n", {.notation = Notation::pdb}), HasSubstr("no ATOM or HETATM"));
  EXPECT_THAT(causes_in("data_x\n_cell.length_a 5\n"), HasSubstr("no atoms"));
  EXPECT_THAT(causes_in("data_x\nloop_\n_atom_site.fract_x\n0.5\n"), HasSubstr("Cartn_x"));
  EXPECT_THAT(causes_in("data_x\n_struct.title caf\u00e9\n"),
              HasSubstr("line 2: this is not valid mmCIF: outside quotes"));
  EXPECT_THAT(causes_in("<html>\n", {.notation = Notation::mmcif}), HasSubstr("not valid mmCIF"));
}

TEST(Structures, OptionsOfOtherFormatsAreRefused) {
  for (const std::string& text : structure_texts(stretch(1, 4))) {
    EXPECT_THAT(traces(text, {.group = {{"chain"}}}).messages, HasSubstr("--group has no use"));
    EXPECT_THAT(traces(text, {.order = "id"}).messages, HasSubstr("--order has no use"));
    EXPECT_THAT(traces(text, {.points = 4}).messages, HasSubstr("--points has no use"));
  }
  for (const char* text : {"0 0 0.5\n1 0 0\n0 1 0\n", "3_1\n"})
    EXPECT_THAT(causes_in(text, {.curves = {.chains = {"A"}}}), HasSubstr("--chain chooses among the chains of a PDB"));
}

TEST(Structures, TheirMarksDoNotTakeLabelsOrHeadings) {
  EXPECT_EQ(knots_in("MODEL $3\nATOM $4\n"), "MODEL=3_1 ATOM=4_1 ");
  EXPECT_EQ(knots_in("TITLE,PD\nRING 1,\"$3\"\n"), "RING 1=3_1 ");
  EXPECT_EQ(knots_in("data_1 $3\n"), "data_1=3_1 ");
  EXPECT_EQ(links_in("ATOM X Y Z\n1 0 0 0.5\n2 1 0 0\n3 0 1 0\n"), "0_1 ");
}

class StructureFolder : public InDirectory {
 protected:
  void write(const std::string& name, const std::string& text = "") const {
    std::filesystem::create_directories(std::filesystem::path(directory + name).parent_path());
    overwrite(directory + name, text);
  }
};

TEST_F(StructureFolder, LabelsAndSeriesNameTheFileAndMessagesDoSoOnce) {
  write("/x.cif", mmcif_text({stretch(1, 3), stretch(1, 3)}));
  write("/y.pdb1", pdb_rows(stretch(1, 3)));
  std::vector<std::string> labels;
  std::vector<std::string> series;
  std::string last_warning;
  const auto visit = [&](const Record& record) {
    labels.push_back(record.label());
    series.emplace_back(record.series());
    record.warn("beware");
  };
  for (const Source& source : sources_in(directory, {}))
    for_each_record(source, visit, {.on_warning = [&](std::string_view text) { last_warning = text; }});
  ASSERT_THAT(labels, ElementsAre(directory + "/x.cif, model 1, chain A", directory + "/x.cif, model 2, chain A",
                                  directory + "/y.pdb1, chain A"));
  EXPECT_EQ(series[0], series[1]);
  EXPECT_NE(series[0], series[2]);
  EXPECT_EQ(last_warning, directory + "/y.pdb1, line 1: chain A: beware");
}

TEST_F(StructureFolder, ItStandsForItsCoordinatesInOrder) {
  for (const char* name : {"/z.xyz", "/ab/pdb1abc.ent.gz", "/ab/2.CIF", "/a.pdb12", "/.hidden.pdb", "/.git/x.pdb",
                           "/notes.txt", "/ab/README", "/empty/a.txt"})
    write(name);
  std::filesystem::create_directory_symlink("..", directory + "/ab/loop");
  std::vector<std::string> warnings;
  std::vector<std::string> names;
  for (const Source& source : sources_in(directory, [&](std::string_view text) { warnings.emplace_back(text); }))
    names.push_back(source.name.substr(directory.size()));
  EXPECT_THAT(names, ElementsAre("/a.pdb12", "/ab/2.CIF", "/ab/pdb1abc.ent.gz", "/z.xyz"));
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("3 files are left out")));
  EXPECT_THAT([&] { sources_in(directory + "/empty", {}); }, testing::ThrowsMessage<Error>(HasSubstr("has no file")));
  EXPECT_THAT([&] { sources_in(directory + "/absent", {}); },
              testing::ThrowsMessage<Error>(HasSubstr("cannot be read")));
}

TEST(Structures, DepositedEntriesHaveTheirResiduesAndGaps) {
  SKIP_WITHOUT_REFERENCE();
  const auto rows = reference_rows("proteins/expected.tsv");
  ASSERT_GT(rows.size(), 1U);
  for (const auto& row : std::span(rows).subspan(1)) {
    std::vector<std::string> found;
    const auto visit = [&](const Record& record) {
      found.push_back(fmt::format("{} {}", only_curve(record).points().size(), only_curve(record).gaps()));
    };
    for_each_record(Source::file(reference_path("proteins/" + row[0])), visit, {.curves = {.chains = {row[1]}}});
    EXPECT_THAT(found, ElementsAre(row[2] + ' ' + row[3])) << row[0];
  }
}

}  // namespace
}  // namespace knotprob::test
