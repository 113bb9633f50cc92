#include "h3m/merge/detail/arbiter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "h3m/diff/detail/match/list_matching.hpp"
#include "h3m/diff/detail/tree/field_wording.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m::diff::detail {
namespace {

/// Below this, two guesses that differ say more about the few words behind them than about the maps.
constexpr double sure_enough = 0.5;

/// Nothing for plain ASCII, which fits any.
std::optional<Encoding> needed_encoding(const Wording& wording) {
  if (std::all_of(wording.texts.begin(), wording.texts.end(), is_ascii)) return std::nullopt;
  return wording.origin.text.encoding();
}

/// Half of the bytes, in a third of the texts: a translator leaves the names of events and heroes alone.
bool is_reworded(const Wording& base, const Wording& other) {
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
  // Many translations stop after the title and the description, but then the alphabet gives them away.
  const Encoding letters = needed_encoding(other).value_or(Encoding::windows_1252);
  if (has_new_letters && letters != Encoding::windows_1252 && letters != Encoding::utf_8) return true;
  return 2 * gone_bytes > all_bytes && 3 * gone >= base.texts.size();
}

/// Puts `?` for each character that the encoding lacks.
std::string encode_roughly(std::string_view text, Encoding encoding) {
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

Arbiter::Arbiter(const MergeOptions& options, const Wording& base, const Wording& ours, const Wording& theirs)
    : winner_(options.prefer),
      is_translation_(options.translation ? *options.translation
                                          : is_reworded(base, ours) && !is_reworded(base, theirs)) {
  const std::optional<Encoding> our_need = needed_encoding(ours);
  const std::optional<Encoding> their_need = needed_encoding(theirs);
  if (!our_need || !their_need || our_need == their_need) return;
  if (std::min(ours.origin.text.confidence(), theirs.origin.text.confidence()) < sure_enough) return;
  const bool ours_holds = is_translation_ || our_need != needed_encoding(base);
  encoding_ = ours_holds ? *our_need : *their_need;
  foreign_party_ = ours_holds ? Party::theirs : Party::ours;
  native_ = ours_holds ? &ours.origin : &theirs.origin;
  foreign_ = ours_holds ? &theirs.origin : &ours.origin;
  for (const std::string_view text : (ours_holds ? ours : theirs).texts) native_texts_.insert(text);
}

void Arbiter::encode_texts(Node& tree, TreePath path, const std::function<Node()>& native) {
  if (foreign_ == nullptr) return;
  const std::optional<Node> fallback = loses_letters(tree) ? std::optional(native()) : std::nullopt;
  encode_tree(tree, fallback ? &*fallback : nullptr, path);
}

bool Arbiter::needs_encoding(const Node& node) const {
  return node.shape == Shape::text && !node.is_storage() && is_foreign(*node.origin) && !is_ascii(node.bytes) &&
         !native_texts_.contains(node.bytes);
}

bool Arbiter::loses_letters(const Node& tree) const {
  if (needs_encoding(tree)) return !encode_exactly(tree.decoded(), encoding_);
  return std::ranges::any_of(tree.children, [&](const Node& child) { return loses_letters(child); });
}

void Arbiter::encode_tree(Node& tree, const Node* native, TreePath& path) {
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

void Arbiter::encode_text(Node& text, const Node* native, const TreePath& path) {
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
  text.bytes = has_readable_text ? native->bytes : encode_roughly(words, encoding_);
  text.origin = native_;
}

void Arbiter::conflict(const FieldLocation& where, std::string_view problem, std::string ours, std::string theirs) {
  conflicts_.push_back(conflict_at(where, problem, std::move(ours), std::move(theirs)));
}

void Arbiter::unclear(const FieldLocation& where, std::string_view done, Party editor, std::string edit,
                      std::string readings) {
  if (editor == Party::theirs) std::swap(edit, readings);
  conflict(where,
           fmt::format("{} in {}, and it is not clear what became of it in {}", done, party_name(editor),
                       party_name(opposite(editor))),
           std::move(edit), std::move(readings));
}

void Arbiter::to_translate(const FieldLocation& where, std::string_view problem, std::string ours, std::string theirs) {
  outdated_.push_back(conflict_at(where, problem, std::move(ours), std::move(theirs)));
}

}  // namespace h3m::diff::detail
