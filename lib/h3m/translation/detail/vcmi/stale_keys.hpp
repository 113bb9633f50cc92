#pragma once

#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "h3m/source/load.hpp"
#include "h3m/translation/detail/problem.hpp"
#include "h3m/translation/detail/vcmi/json_file.hpp"

/// A key holds a file's name and an object's place, but not the original text. So only other evidence shows where a key
/// belongs after a change.
namespace h3m::detail {

/// The keys, written for the `old` version, whose text has moved, gone or changed. Both versions are called `name`.
std::vector<TranslationProblem> find_moved_keys(const Document& document, const Document& old, std::string_view name,
                                                const VcmiFile& file);

/// A map or a campaign for which a file has no key.
struct KeylessDocument {
  std::string path;
  std::string name;
  std::set<std::string> keys;  ///< That it could have.
};

/// The problem of keys that have the name `old_name`, though they are for the file at `path`.
TranslationProblem renamed_keys(const VcmiFile& file, std::string_view old_name, std::string_view path,
                                std::string_view name);

struct UnusedKeys {
  std::vector<TranslationProblem> renamed;  ///< Those that fit a document of another name.
  std::vector<std::string> names;           ///< Of all others.
};

/// Looks at the keys that have none of the `used` names.
UnusedKeys find_unused_keys(const VcmiFile& file, const std::set<std::string>& used,
                            std::span<const KeylessDocument> keyless);

}  // namespace h3m::detail
