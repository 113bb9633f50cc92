#include "h3m/index/detail/rows/extraction.hpp"

namespace h3m::index::detail {
namespace {

std::uint64_t pair_key(std::int32_t first, std::int32_t second) {
  return std::uint64_t{static_cast<std::uint32_t>(first)} << 32 | static_cast<std::uint32_t>(second);
}

}  // namespace

MapRowBuilder::MapRowBuilder(const MapView& map_view, Rows& map_rows)
    : view(map_view), rows(map_rows), kinds_of_templates_(map_view.map().templates.size()) {}

Cell MapRowBuilder::name(Vocabulary vocabulary, std::int32_t id) {
  const auto [known, is_new] = names_.try_emplace(pair_key(static_cast<std::int32_t>(vocabulary), id));
  if (is_new) known->second = rows.name(name_of(vocabulary, id, view.edition()));
  return known->second;
}

Cell MapRowBuilder::string(std::string_view bytes) {
  const auto [known, is_new] = strings_.try_emplace(bytes);
  if (is_new) known->second = rows.string(view.text(bytes));
  return known->second;
}

Cell MapRowBuilder::kind(const Object& object) {
  Cell& cell = kinds_of_templates_[object.template_index];
  if (cell.type != Cell::Type::null) return cell;
  const ObjectTemplate& shape = view.template_of(object);
  const auto class_id = static_cast<std::int32_t>(shape.object_class);
  const auto [known, is_new] = kinds_.try_emplace(pair_key(class_id, shape.subclass));
  if (is_new) {
    known->second = rows.kind({shape.object_class, shape.subclass, view.edition().format, view.edition().sub_version});
  }
  cell = known->second;
  return cell;
}

void add_finding_rows(Rows& rows, std::span<const lint::Finding> findings) {
  for (const lint::Finding& finding : findings) {
    const std::optional<Position>& at = finding.position;
    rows.add_numbered(Table::findings, {{"rule", rows.name(finding.rule)},
                                        {"severity", rows.name(to_string(finding.severity))},
                                        {"x", at ? Cell(at->x) : Cell()},
                                        {"y", at ? Cell(at->y) : Cell()},
                                        {"z", at ? Cell(at->z) : Cell()},
                                        {"message", rows.text(finding.message)}});
  }
}

void add_campaign_rows(Rows& rows, const CampaignHeader& header, const TextDecoder& decoder, const TextFacts& facts) {
  std::size_t maps = 0;
  for (std::size_t region = 0; const Scenario& scenario : header.scenarios) {
    ++region;
    if (!scenario.has_map()) continue;
    maps = rows.add_numbered(Table::scenarios, {{"region", region},
                                                {"file_name", rows.text(decoder(scenario.file_name))},
                                                {"difficulty", rows.text(name_of(scenario.difficulty))},
                                                {"description", rows.string(decoder(scenario.description))}});
  }
  rows.add(Table::campaigns, {{"format", rows.text(name_of(header.format))},
                              {"name", rows.text(decoder(header.name))},
                              {"description", rows.string(decoder(header.description))},
                              {"maps", maps},
                              {"encoding", rows.text(label(decoder.encoding()))},
                              {"language", rows.text_if_any(facts.language)},
                              {"author", rows.text_if_any(facts.author)}});
  add_text_rows(rows, header, decoder);
}

}  // namespace h3m::index::detail
