#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/source/load.hpp"

/// The parts of sentences that the verbs of `h3m strings` share.
namespace h3m::verbs {

/// "1 string", "7,417 strings".
std::string amount(std::size_t count, std::string_view singular, std::string_view plural = {});

/// "4 of 6 strings translated".
std::string translated_share(std::size_t translated, std::size_t strings);

/// "windows-1250 and gbk".
std::string encodings_of(const Document& document);

/// "--encoding windows-1250 or windows-1257 would hold every character".
std::string encoding_advice(const std::vector<Encoding>& sufficient);

/// Each in quotes: `"a", "b", "c" and 7 more`.
std::string first_few(std::vector<std::string> items, bool lists_all = false);

/// "pl.po:12", or the path alone for line 0.
std::string place_in_file(const std::string& path, std::size_t line);

/// "pl.po:12: warning: ENTRY: MESSAGE".
std::string warning_line(const std::string& path, std::size_t line, const std::string& entry,
                         const std::string& message);

}  // namespace h3m::verbs
