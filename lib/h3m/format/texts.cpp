#include "h3m/format/detail/describe_campaign.hpp"
#include "h3m/format/detail/describe_map.hpp"
#include "h3m/format/fields.hpp"

namespace h3m {
namespace {

/// A backend that ignores all but text. Every command needs the texts of every map to detect its encoding, and with
/// this the compiler drops the other fields, where a FieldVisitor would be called for each.
struct TextCollector {
  std::vector<std::string_view> texts;

  void text(Field at, const Text& text) {
    if (!text.empty() && (at.use != Use::code || is_erm_script(text))) texts.emplace_back(text);
  }

  template <class Items, class Each, class GoesOn>
  void list(Field at, Items& items, detail::Width, const ListShape& shape, Each each, GoesOn) {
    const std::size_t length = std::min(detail::stored_length(items, shape), items.size());
    for (std::size_t index = 0; index < length; ++index) each({"", at.use, index}, items[index]);
  }

  [[noreturn]] static void fail(Fault fault, std::string_view, const char* problem) { throw Error(fault, problem); }
  static constexpr bool fills() { return false; }
  static bool enter_record(Field, bool) { return true; }
  static void leave_record() {}
  static void set_edition(Edition) {}
  static void charge(std::size_t) {}
  static void number(Field, std::int64_t) {}
  static void implied(Field, std::uint32_t) {}
  static void id(Field, Vocabulary, std::int32_t, detail::Width) {}
  static void flag(Field, Flag) {}
  static void presence(Field, Flag) {}
  static void bytes(Field, ByteView) {}
  static void rest(Field, ByteView) {}
  static void masked(Reserved<2>, std::uint8_t) {}
  static void position(Field, Position) {}
  static void set(Field, std::optional<Vocabulary>, const BitSet&, std::size_t) {}
};

}  // namespace

std::vector<std::string_view> texts_of(const Map& map) {
  TextCollector collector;
  detail::Io io(collector, map.edition);
  auto& unchanged = const_cast<Map&>(map);
  describe(io, unchanged.header);
  for (Object& object : unchanged.objects) {
    if (object.body) describe(io, object.body);
  }
  for (TimedEvent& event : unchanged.events) describe(io, event);
  return std::move(collector.texts);
}

std::vector<std::string_view> texts_of(const CampaignHeader& header) {
  TextCollector collector;
  detail::Io io(collector);
  describe(io, const_cast<CampaignHeader&>(header));
  return std::move(collector.texts);
}

}  // namespace h3m
