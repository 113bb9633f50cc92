#include "h3m/merge/detail/merge_context.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "h3m/diff/detail/match/list_matching.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::diff::detail {
namespace {

/// Below this confidence, two detected encodings may differ only because the maps have little text.
constexpr double least_confidence = 0.5;

/// Nothing for plain ASCII, which fits any.
std::optional<Encoding> needed_encoding(const FileTexts& file) {
  if (std::all_of(file.texts.begin(), file.texts.end(), is_ascii)) return std::nullopt;
  return file.origin.text.encoding();
}

/// Half of the bytes, in a third of the texts: a translator leaves the names of events and heroes alone.
bool is_translated(const FileTexts& base, const FileTexts& other) {
  constexpr std::size_t fewest_texts = 6;
  constexpr std::size_t fewest_with_new_letters = 2;
  std::unordered_set<std::string> kept;
  for (const std::string_view text : other.texts) kept.insert(other.origin.text(text));
  std::size_t gone = 0;
  std::size_t gone_bytes = 0;
  std::size_t all_bytes = 0;
  for (const std::string_view text : base.texts) {
    if (is_erm_script(text)) continue;
    all_bytes += text.size();
    if (kept.contains(base.origin.text(text))) continue;
    ++gone;
    gone_bytes += text.size();
  }
  const bool has_new_letters = needed_encoding(base) != needed_encoding(other);
  if (gone < (has_new_letters ? fewest_with_new_letters : fewest_texts) || 2 * other.texts.size() < base.texts.size())
    return false;
  // Many translations stop after the title and the description, but their alphabet shows what they are.
  const Encoding letters = needed_encoding(other).value_or(Encoding::windows_1252);
  if (has_new_letters && letters != Encoding::windows_1252 && letters != Encoding::utf_8) return true;
  return 2 * gone_bytes > all_bytes && 3 * gone >= base.texts.size();
}

/// Puts `?` for each character that the encoding lacks.
std::string encode_with_question_marks(std::string_view text, Encoding encoding) {
  std::string bytes;
  while (!text.empty()) {
    const std::size_t size = first_character(text).size;
    bytes += encode_exactly(text.substr(0, size), encoding).value_or("?");
    text.remove_prefix(size);
  }
  return bytes;
}

Conflict conflict_at(const FieldLocation& where, std::string_view problem, std::string ours, std::string theirs) {
  return {0,
          where.subject,
          where.position,
          where.label + (where.label.empty() ? "" : " ") + std::string(problem),
          std::move(ours),
          std::move(theirs)};
}

}  // namespace

MergeContext::MergeContext(const MergeOptions& options, const FileTexts& base, const FileTexts& ours,
                           const FileTexts& theirs)
    : winner_(options.prefer),
      is_translation_(options.translation ? *options.translation
                                          : is_translated(base, ours) && !is_translated(base, theirs)) {
  const std::optional<Encoding> our_need = needed_encoding(ours);
  const std::optional<Encoding> their_need = needed_encoding(theirs);
  if (!our_need || !their_need || our_need == their_need) return;
  if (std::min(ours.origin.text.confidence(), theirs.origin.text.confidence()) < least_confidence) return;
  const bool ours_holds = is_translation_ || our_need != needed_encoding(base);
  encoding_ = ours_holds ? *our_need : *their_need;
  foreign_party_ = ours_holds ? Party::theirs : Party::ours;
  native_ = ours_holds ? &ours.origin : &theirs.origin;
  foreign_ = ours_holds ? &theirs.origin : &ours.origin;
  for (const std::string_view text : (ours_holds ? ours : theirs).texts) native_texts_.insert(text);
}

void MergeContext::encode_texts(Node& tree, TreePath path, const std::function<Node()>& native) {
  if (foreign_ == nullptr) return;
  const std::optional<Node> fallback = loses_letters(tree) ? std::optional(native()) : std::nullopt;
  encode_tree(tree, fallback ? &*fallback : nullptr, path);
}

bool MergeContext::needs_encoding(const Node& node) const {
  return node.shape == Shape::text && !node.is_storage() && is_foreign(*node.origin) && !is_ascii(node.bytes) &&
         !native_texts_.contains(node.bytes);
}

bool MergeContext::loses_letters(const Node& tree) const {
  if (needs_encoding(tree)) return !encode_exactly(tree.decoded(), encoding_);
  return std::ranges::any_of(tree.children, [&](const Node& child) { return loses_letters(child); });
}

void MergeContext::encode_tree(Node& tree, const Node* native, TreePath& path) {
  if (native != nullptr && native->shape != tree.shape) native = nullptr;
  if (needs_encoding(tree)) encode_text(tree, native, path);
  const bool is_open_list = native != nullptr && tree.shape == Shape::list && !tree.is_fixed;
  const std::optional<Pairing> elements = is_open_list ? std::optional(match_elements(*native, tree)) : std::nullopt;
  for (std::size_t index = 0; index < tree.children.size(); ++index) {
    Node& child = tree.children[index];
    const Node* counterpart = native != nullptr ? native->find(child.name, index) : nullptr;
    const std::size_t place = elements ? elements->old_of(index) : index;
    if (native != nullptr && child.is_element && place < native->children.size())
      counterpart = &native->children[place];
    const TreePath::Step step(path, child, index);
    encode_tree(child, counterpart, path);
  }
}

void MergeContext::encode_text(Node& text, const Node* native, const TreePath& path) {
  const std::string words = text.decoded();
  if (std::optional<std::string> bytes = encode_exactly(words, encoding_)) {
    text.bytes = std::move(*bytes);
    text.origin = native_;
    return;
  }
  const bool has_readable_text = native != nullptr && !native->bytes.empty();
  std::string readable = has_readable_text ? phrase_of(*native) : "no such text";
  std::string unwritable = phrase_of(text);
  if (foreign_party_ == Party::ours) std::swap(readable, unwritable);
  conflict(path.location(), fmt::format("has letters that {} lacks", label(encoding_)), readable, unwritable);
  to_translate(path.location(),
               has_readable_text ? fmt::format("stays as it is in {}, since {} cannot hold the other text",
                                               party_name(opposite(foreign_party_)), label(encoding_))
                                 : fmt::format("has \"?\" for the letters that {} lacks", label(encoding_)),
               std::move(readable), std::move(unwritable));
  text.bytes = has_readable_text ? native->bytes : encode_with_question_marks(words, encoding_);
  text.origin = native_;
}

void MergeContext::conflict(const FieldLocation& where, std::string_view problem, std::string ours,
                            std::string theirs) {
  conflicts_.push_back(conflict_at(where, problem, std::move(ours), std::move(theirs)));
}

void MergeContext::ambiguous(const FieldLocation& where, std::string_view done, Party editor, std::string edit,
                             std::string readings) {
  if (editor == Party::theirs) std::swap(edit, readings);
  conflict(where,
           fmt::format("{} in {}, and it is not clear what became of it in {}", done, party_name(editor),
                       party_name(opposite(editor))),
           std::move(edit), std::move(readings));
}

void MergeContext::to_translate(const FieldLocation& where, std::string_view problem, std::string ours,
                                std::string theirs) {
  outdated_.push_back(conflict_at(where, problem, std::move(ours), std::move(theirs)));
}

}  // namespace h3m::diff::detail
