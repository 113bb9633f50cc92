#include "translation/documents.hpp"

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/translation/export.hpp"

namespace h3m::test {

Document document_of(const Map& map, std::optional<Encoding> encoding) {
  return {.path = "a.h3m", .content = map, .text = decoder_for(map, encoding)};
}

Bytes file_of(const Document& document) {
  const auto* map = std::get_if<Map>(&document.content);
  return map != nullptr ? write_map(*map) : write_campaign(std::get<Campaign>(document.content));
}

PoFile exported(const Document& document) { return read_po(as_bytes(write_po(export_strings(document)))); }

PoFile translated(const Document& document, const std::map<std::string, std::string>& translations) {
  PoFile file = exported(document);
  for (PoEntry& entry : file.entries) {
    if (const auto found = translations.find(entry.source); found != translations.end())
      entry.translation = found->second;
  }
  return file;
}

}  // namespace h3m::test
