#include <fmt/format.h>

#include "cli/usage/usage.hpp"

namespace knotprob::cli {
namespace {

/// A line of text that roff prints as it stands, so that an example can be pasted into a shell.
std::string roff_line(std::string_view text) {
  std::string line = "\\&";
  for (const char c : text) {
    switch (c) {
      case '\\':
        line += "\\e";
        break;
      case '-':
        line += "\\-";
        break;
      case '\'':
        line += "\\(aq";
        break;
      case '~':
        line += "\\(ti";
        break;
      case '|':
        line += "|\\:";
        break;
      default:
        line += c;
    }
  }
  return line + '\n';
}

std::string roff_entry(std::string_view term, std::string_view meaning) {
  return fmt::format(".TP\n.B {}{}", roff_line(term), roff_line(meaning));
}

std::string roff_entries(const Arguments& arguments, bool with_help) {
  std::string entries;
  for (const Parameter& parameter : arguments.parameters()) {
    if (with_help || &parameter != arguments.find("--help")) {
      entries += roff_entry(signature_of(parameter), parameter.help);
    }
  }
  return entries;
}

std::string roff_example(std::string_view example) {
  return fmt::format(".PP\nExample:\n.RS\n.nf\n{}.fi\n.RE\n", roff_line(example));
}

}  // namespace

std::string manual_page(const ProgramUsage& program) {
  std::string page = fmt::format(R"(.TH KNOTPROB 1 "" "knotprob {}" "User Commands"
.nh
.ad l
.SH NAME
knotprob \- {}
.SH SYNOPSIS
.B knotprob
.I COMMAND
.RI [ OPTIONS ]
.SH DESCRIPTION
Pick a knot diagram with N crossings at random.
knotprob says exactly how likely each knot is.
It also lists, names, samples and draws diagrams.
Results go to standard output.
Warnings, errors and, on a terminal, progress go to standard error.
{}.SH OPTIONS
{}.SH COMMANDS
)",
                                 ProgramUsage::version, ProgramUsage::summary, roff_example(ProgramUsage::example),
                                 roff_entries(program.options, true));
  for (const CommandUsage& command : program.commands) {
    page += fmt::format(".SS {}{}{}{}", roff_line(synopsis(command)), roff_line(command.summary + '.'),
                        roff_entries(command.arguments, false), roff_example(command.example));
  }
  return page + ".SH EXIT STATUS\n" + roff_entry("0", "Done") +
         roff_entry("1", "Bad input, a limit or a failed check") + roff_entry("2", "Bad usage") + R"(.SH SEE ALSO
J. Cantarella, H. Chapman and M. Mastin,
.IR "Knot probabilities in random diagrams" ,
arXiv:1512.05749.
)";
}

}  // namespace knotprob::cli
