#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "h3m/diff/detail/tree/tree_path.hpp"
#include "h3m/merge/merge.hpp"

namespace h3m::diff::detail {

inline Party opposite(Party party) { return party == Party::ours ? Party::theirs : Party::ours; }
inline std::string_view party_name(Party party) { return party == Party::ours ? "ours" : "theirs"; }

/// The texts of one of the three files.
struct FileTexts {
  const Origin& origin;
  std::vector<std::string_view> texts;
};

/// What holds for the whole merge of one map or campaign header: who wins, the encoding, and the conflicts so far.
class MergeContext {
 public:
  MergeContext(const MergeOptions& options, const FileTexts& base, const FileTexts& ours, const FileTexts& theirs);

  [[nodiscard]] Party winner() const { return winner_; }

  template <class T>
  [[nodiscard]] T& winner_of(T& ours, T& theirs) const {
    return winner_ == Party::ours ? ours : theirs;  // NOLINT(bugprone-return-const-ref-from-parameter): as std::min.
  }

  /// Whether edits of these kinds, if they are ours, only translate.
  [[nodiscard]] bool only_translates(Kinds kinds) const { return is_translation_ && kinds == Kinds{Kind::text}; }

  /// Whether the texts of that file have to be encoded anew for the result.
  [[nodiscard]] bool is_foreign(const Origin& origin) const { return &origin == foreign_; }

  /// Brings the texts of a merged tree into the encoding of the result. A text with letters that it lacks gives way
  /// to the one in the same place of the `native` tree, which is of the side that has that encoding.
  void encode_texts(Node& tree, TreePath path, const std::function<Node()>& native);

  void conflict(const FieldLocation& where, std::string_view problem, std::string ours = {}, std::string theirs = {});

  /// The conflict of something that `editor` has "edited" or "deleted", while the other side has two `readings`.
  void ambiguous(const FieldLocation& where, std::string_view done, Party editor, std::string edit,
                 std::string readings);
  void to_translate(const FieldLocation& where, std::string_view problem, std::string ours, std::string theirs);

  template <class Content>
  Merge<Content> finish(Content result) && {
    return {std::move(result), std::move(conflicts_), std::move(outdated_)};
  }

 private:
  [[nodiscard]] bool needs_encoding(const Node& node) const;
  [[nodiscard]] bool loses_letters(const Node& tree) const;
  void encode_tree(Node& tree, const Node* native, TreePath& path);
  void encode_text(Node& text, const Node* native, const TreePath& path);

  Party winner_;
  bool is_translation_;
  Encoding encoding_ = Encoding::windows_1252;
  Party foreign_party_ = Party::theirs;
  const Origin* native_ = nullptr;
  const Origin* foreign_ = nullptr;
  /// Those of the other side. What both have byte for byte stays as it is, whatever the two guesses say.
  std::unordered_set<std::string_view> native_texts_;
  std::vector<Conflict> conflicts_;
  std::vector<Conflict> outdated_;
};

}  // namespace h3m::diff::detail
