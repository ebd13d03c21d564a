// Keeps other people's text from acting on a terminal, or as markup.
#pragma once

#include <string>
#include <string_view>

namespace gbcert::common {

// The text as valid UTF-8 on one line. Control characters, invisible and direction-changing
// characters and stray bytes are spelled out, as \x1b or \u202e.
std::string printable(std::string_view text);
// For XML or HTML, from text that has been through `printable`.
std::string escaped_markup(std::string_view text);

}  // namespace gbcert::common
