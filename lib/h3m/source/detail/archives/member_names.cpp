#include "h3m/source/detail/archives/member_names.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "h3m/text/detail/utf8.hpp"

namespace h3m::detail {

std::string MemberNames::next(std::string_view stored) {
  constexpr std::size_t enough_evidence = 32;
  if (!knows_all_ && evidence_.size() < enough_evidence && !is_valid_utf8(stored)) {
    evidence_.emplace_back(stored);
    decoder_ = NameDecoder(evidence_);
  }
  std::string name = decoder_(stored);
  // This must follow decoding: in GBK, Big5 and Shift-JIS the byte of a backslash is also the second half of many
  // characters.
  std::replace(name.begin(), name.end(), '\\', '/');
  while (name.starts_with("./")) name.erase(0, 2);
  return made_unique(name.empty() ? "unnamed" : std::move(name));
}

std::string MemberNames::made_unique(std::string name) {
  std::size_t& uses = uses_[name];
  if (++uses == 1) return name;
  const std::size_t stem_end = std::min(name.find('.', name.rfind('/') + 1), name.size());
  for (;; ++uses) {
    std::string numbered = fmt::format("{} ({}){}", name.substr(0, stem_end), uses, name.substr(stem_end));
    if (uses_.emplace(numbered, 1).second) return numbered;
  }
}

}  // namespace h3m::detail
