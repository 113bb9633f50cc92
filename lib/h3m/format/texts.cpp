#include "h3m/format/detail/backends/idle_backend.hpp"
#include "h3m/format/detail/records/describe_campaign.hpp"
#include "h3m/format/detail/records/describe_map.hpp"
#include "h3m/format/fields.hpp"

namespace h3m {
namespace {

struct TextCollector : detail::IdleBackend {
  std::vector<std::string_view> texts;

  void text(Field at, const Text& text) {
    if (detail::has_words(at.use, text)) texts.emplace_back(text);
  }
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
