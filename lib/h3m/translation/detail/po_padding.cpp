#include "h3m/translation/detail/po_padding.hpp"

#include <string_view>
#include <vector>

namespace h3m::detail {
namespace {

// Stored PO files depend on this spelling.
constexpr std::string_view padded_start = "Import drops the space or line break at the start. Only gettext needs it";
constexpr std::string_view padded_end = "Import drops the space or line break at the end. Only gettext needs it";

bool is_padding(char character) { return character == ' ' || character == '\n'; }

}  // namespace

void add_padding(PoEntry& entry) {
  std::string& text = entry.translation;
  if (text.empty()) return;
  if (const bool wanted = entry.source.starts_with('\n'); text.starts_with('\n') != wanted) {
    text.insert(0, 1, wanted ? '\n' : ' ');
    entry.notes.emplace_back(padded_start);
  }
  if (const bool wanted = entry.source.ends_with('\n'); text.ends_with('\n') != wanted) {
    text += wanted ? '\n' : ' ';
    entry.notes.emplace_back(padded_end);
  }
}

void remove_padding(PoEntry& entry) {
  std::string& text = entry.translation;
  if (std::erase(entry.notes, padded_start) > 0 && !text.empty() && is_padding(text.front())) text.erase(0, 1);
  if (std::erase(entry.notes, padded_end) > 0 && !text.empty() && is_padding(text.back())) text.pop_back();
}

}  // namespace h3m::detail
