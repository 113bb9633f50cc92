#include "h3m/lint/detail/finding_match.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <string_view>
#include <utility>

#include "h3m/analysis/map_view.hpp"
#include "h3m/detail/scanning.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::lint::detail {
namespace {

/// Counts, days and positions in a message change with edits that have nothing to do with the finding.
std::string without_numbers(std::string message) {
  std::erase_if(message, [](char character) { return (character >= '0' && character <= '9') || character == ','; });
  return message;
}

/// One way to tell that two findings of a rule are the same: they have the same signature, and it is not empty.
using Signature = std::string (*)(const Finding&);

std::string position_of(const Finding& finding) { return finding.position ? to_string(*finding.position) : ""; }

std::string by_place(const Finding& finding) { return finding.position ? position_of(finding) + finding.subject : ""; }

std::string by_everything(const Finding& finding) { return by_place(finding) + finding.message; }

/// For what is about no object, the position may change: that of a stretch of terrain moves as it is painted.
std::string by_key(const Finding& finding) { return finding.subject.empty() ? finding.key : ""; }

std::string by_words(const Finding& finding) { return finding.subject.empty() ? without_numbers(finding.message) : ""; }

/// The rule has come to name the object at that position, or no longer does.
bool either_lacks_object(const Finding& one, const Finding& other) {
  return one.subject.empty() || other.subject.empty();
}

using WordSet = std::set<std::string>;

std::size_t shared_count(const WordSet& one, const WordSet& other) {
  return static_cast<std::size_t>(
      std::count_if(one.begin(), one.end(), [&](const std::string& word) { return other.contains(word); }));
}

/// The words of a message, and those parts of it that a new wording keeps.
struct MessageWords {
  WordSet words;
  WordSet players;
  WordSet quotations;

  explicit MessageWords(std::string message) {
    static constexpr std::array<std::string_view, 8> colours{"Red",    "Blue",   "Tan",  "Green",
                                                             "Orange", "Purple", "Teal", "Pink"};
    for (std::string_view rest = message; !rest.empty();) {
      take_until(rest, '"');
      if (!rest.empty()) quotations.emplace(take_until(rest, '"'));
    }
    std::replace_if(
        message.begin(), message.end(),
        [](char character) { return std::string_view("\"'(),.:;").find(character) != std::string_view::npos; }, ' ');
    for (std::string_view rest = message; !rest.empty();) {
      const std::string_view word = take_until(rest, ' ');
      words.insert(ascii_lower(word));
      if (std::find(colours.begin(), colours.end(), word) != colours.end()) players.emplace(word);
    }
  }

  [[nodiscard]] bool contradicts(const MessageWords& other) const {
    const auto differ = [](const WordSet& mine, const WordSet& theirs) {
      return !mine.empty() && !theirs.empty() && shared_count(mine, theirs) == 0;
    };
    return differ(players, other.players) || differ(quotations, other.quotations);
  }
};

class FindingMatcher {
 public:
  FindingMatcher(std::span<const Finding> findings, std::span<const Finding> entries)
      : findings_(findings), matches_(findings.size()) {
    for (const Finding& entry : entries) unused_.push_back(&entry);
    // A finding takes the least severe entry that it can, which leaves the others for those that need them.
    std::stable_sort(unused_.begin(), unused_.end(),
                     [](const Finding* one, const Finding* other) { return one->severity < other->severity; });
  }

  void match_by(Signature signature, bool (*agree)(const Finding&, const Finding&) = nullptr) {
    std::multimap<std::pair<std::string, std::string>, const Finding**> candidates;
    for (const Finding*& entry : unused_) candidates.emplace(std::pair{entry->rule, signature(*entry)}, &entry);
    for (std::size_t index = 0; index < findings_.size() && !candidates.empty(); ++index) {
      const Finding& finding = findings_[index];
      const std::pair wanted{finding.rule, matches_[index] == nullptr ? signature(finding) : ""};
      if (wanted.second.empty()) continue;
      for (auto next = candidates.lower_bound(wanted); next != candidates.end() && next->first == wanted; ++next) {
        const Finding*& entry = *next->second;
        if (!may_match(*entry, finding) || (agree != nullptr && !agree(*entry, finding))) continue;
        matches_[index] = std::exchange(entry, nullptr);
        candidates.erase(next);
        break;
      }
    }
    std::erase(unused_, nullptr);
  }

  /// Release 1.0 stored no keys, and the messages have been reworded since. Such an entry takes the finding of its rule
  /// that has the most words in common with it, unless that names another player or quotes another name.
  void match_reworded() {
    std::multimap<std::string, std::pair<std::size_t, MessageWords>> candidates;
    for (std::size_t index = 0; index < findings_.size(); ++index) {
      const Finding& finding = findings_[index];
      if (matches_[index] == nullptr && !finding.key.empty())
        candidates.emplace(finding.rule, std::pair{index, MessageWords(finding.message)});
    }
    for (const Finding* entry : unused_) {
      if (!entry->key.empty() || !entry->subject.empty()) continue;
      const MessageWords old_words(entry->message);
      auto best = candidates.end();
      std::size_t best_score = 0;
      for (auto [next, end] = candidates.equal_range(entry->rule); next != end; ++next) {
        const auto& [index, words] = next->second;
        if (!may_match(*entry, findings_[index]) || old_words.contradicts(words)) continue;
        const std::size_t score = 1 + shared_count(old_words.words, words.words);
        if (score <= best_score) continue;
        best = next;
        best_score = score;
      }
      if (best == candidates.end()) continue;
      matches_[best->second.first] = entry;
      candidates.erase(best);
    }
  }

  std::vector<const Finding*> take() { return std::move(matches_); }

 private:
  static bool may_match(const Finding& entry, const Finding& finding) {
    return entry.severity >= finding.severity && (entry.key.empty() || finding.key.empty() || entry.key == finding.key);
  }

  std::span<const Finding> findings_;
  std::vector<const Finding*> unused_;
  std::vector<const Finding*> matches_;
};

}  // namespace

std::string identity_of(const Finding& finding) {
  return finding.subject + '\n' + (finding.key.empty() ? by_words(finding) : finding.key);
}

std::vector<const Finding*> match_findings(std::span<const Finding> findings, std::span<const Finding> entries) {
  FindingMatcher matcher(findings, entries);
  matcher.match_by(by_everything);
  matcher.match_by(by_place);
  matcher.match_by(position_of, either_lacks_object);
  matcher.match_by(by_key);
  matcher.match_by(by_words);
  matcher.match_reworded();
  return matcher.take();
}

}  // namespace h3m::lint::detail
