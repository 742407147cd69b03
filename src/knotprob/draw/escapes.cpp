#include "knotprob/draw/escapes.hpp"

#include <absl/strings/str_replace.h>

namespace knotprob::internal {

std::string escaped_for_xml(std::string_view text) {
  return absl::StrReplaceAll(std::string(text), {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}});
}

std::string escaped_for_tex(std::string_view text) {
  // A row of a table that started with [ or * would be read as part of the \\ before it. The last three would become
  // ligatures, or letters of babel's.
  const std::string out = absl::StrReplaceAll(std::string(text), {{"\\", R"(\textbackslash{})"},
                                                                  {"{", R"(\{)"},
                                                                  {"}", R"(\})"},
                                                                  {"$", R"(\$)"},
                                                                  {"&", R"(\&)"},
                                                                  {"#", R"(\#)"},
                                                                  {"%", R"(\%)"},
                                                                  {"_", R"(\_)"},
                                                                  {"^", R"(\textasciicircum{})"},
                                                                  {"~", R"(\textasciitilde{})"},
                                                                  {"<", R"(\textless{})"},
                                                                  {">", R"(\textgreater{})"},
                                                                  {"|", R"(\textbar{})"},
                                                                  {"[", "{[}"},
                                                                  {"*", "{*}"},
                                                                  {"\uFFFD", "{?}"},
                                                                  {"`", R"(\textasciigrave{})"},
                                                                  {"'", R"(\textquotesingle{})"},
                                                                  {"\"", R"(\texttt{\char34})"}});
  // Twice, since the pairs in a longer row of hyphens overlap.
  return absl::StrReplaceAll(absl::StrReplaceAll(out, {{"--", "-{}-"}}), {{"--", "-{}-"}});
}

std::string escaped_for_matplotlib(std::string_view text) {
  return absl::StrReplaceAll(std::string(text), {{"$", R"(\$)"}});
}

}  // namespace knotprob::internal
