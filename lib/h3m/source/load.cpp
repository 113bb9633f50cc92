#include "h3m/source/load.hpp"

#include <fmt/format.h>

#include <utility>

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/detail/map_data.hpp"
#include "h3m/format/detail/memory_budget.hpp"
#include "h3m/format/detail/raw_bytes.hpp"
#include "h3m/format/fields.hpp"
#include "h3m/format/identify.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/text/detail/wording.hpp"

namespace h3m {
namespace {

bool is_campaign(const InputFile& file) { return identify(file.content.bytes()).kind == FileKind::campaign; }

TextDecoder detect_decoder(std::vector<std::string_view> texts, const CampaignHeader* campaign) {
  constexpr double sure_enough = 0.99;
  const TextDecoder own = TextDecoder::for_strings(texts);
  if (campaign == nullptr || own.confidence() >= sure_enough) return own;
  const std::vector<std::string_view> header_texts = texts_of(*campaign);
  texts.insert(texts.end(), header_texts.begin(), header_texts.end());
  return TextDecoder::for_strings(texts);
}

/// Parses one file for a visitor. What the visitor itself throws is not a failure of the file, and passes through.
class FileParser {
 public:
  FileParser(std::optional<Encoding> encoding, const FileVisitor& visitor) : encoding_(encoding), visitor_(visitor) {}

  std::size_t parse(const InputFile& file) {
    if (file.error) {
      fail(file.path, *file.error);
    } else if (file.scenario) {
      parse_campaign(file.path.substr(0, file.path.rfind(inside)), file.scenario->campaign, file.scenario->number);
    } else if (is_campaign(file)) {
      parse_campaign(file.path, file.content, std::nullopt);
    } else {
      parse_map({.path = file.path}, [&](LoadedMap& loaded) {
        Container container;
        const detail::RawBytes data =
            detail::unpack_raw(file.content.bytes(), visitor_.needs_container ? &container : nullptr);
        fill(loaded, data, std::move(container));
      });
    }
    return failures_;
  }

 private:
  void parse_campaign(const std::string& path, const Content& content, std::optional<std::size_t> only) {
    SplitCampaign split;
    if (!succeeds(path, [&] { split = split_campaign(content.bytes()); })) return;
    const TextDecoder text = decoder_for(split.campaign.header, encoding_);
    const auto campaign =
        std::make_shared<const LoadedCampaign>(LoadedCampaign{path, std::move(split.campaign.header), text});
    if (!only && visitor_.on_campaign) visitor_.on_campaign(campaign);

    for (std::size_t number = 1; number <= split.sections.size(); ++number) {
      if (only && number != *only) continue;
      CampaignSection section = std::move(split.sections[number - 1]);
      std::string map_path = fmt::format("{}{}{}", path, inside, number);
      if (section.error) {
        fail(map_path, *section.error);
      } else {
        parse_map(
            {.path = std::move(map_path), .campaign = campaign, .scenario = section.scenario},
            [&](LoadedMap& loaded) { fill(loaded, section.unpacked.data, std::move(section.unpacked.container)); });
      }
    }
  }

  void parse_map(LoadedMap loaded, const std::function<void(LoadedMap&)>& read) {
    if (succeeds(loaded.path, [&] { read(loaded); }) && visitor_.on_map) visitor_.on_map(std::move(loaded));
  }

  void fill(LoadedMap& loaded, ByteView data, Container container) const {
    if (visitor_.on_data) visitor_.on_data(data);
    detail::MemoryBudget memory;
    std::vector<std::string_view> texts;
    loaded.map = detail::parse_map(data, memory, &texts);
    loaded.map.container = std::move(container);
    const CampaignHeader* campaign = loaded.campaign ? &loaded.campaign->header : nullptr;
    loaded.text = encoding_ ? TextDecoder(*encoding_) : detect_decoder(std::move(texts), campaign);
  }

  bool succeeds(const std::string& path, const std::function<void()>& step) {
    try {
      step();
      return true;
    } catch (const Error& error) {
      fail(path, error);
    } catch (const std::bad_alloc&) {
      fail(path, detail::out_of_memory());
    }
    return false;
  }

  void fail(const std::string& path, const Error& error) {
    ++failures_;
    if (visitor_.on_failure) visitor_.on_failure({path, error});
  }

  std::optional<Encoding> encoding_;
  const FileVisitor& visitor_;
  std::size_t failures_ = 0;
};

Document campaign_document(const InputFile& file, std::optional<Encoding> encoding) {
  try {
    Campaign campaign = read_campaign(file.content.bytes());
    Document document{.path = file.path, .text = decoder_for(campaign.header, encoding)};
    for (const Map& map : campaign.maps) document.map_texts.push_back(decoder_for(map, encoding, &campaign.header));
    document.content = std::move(campaign);
    return document;
  } catch (const Error& error) {
    throw error.at(file.path);
  }
}

}  // namespace

LoadedMap load_map(const InputFile& file, std::optional<Encoding> encoding) {
  LoadedFile loaded = load_file(file, encoding);
  if (!loaded.failures.empty()) throw loaded.failures.front().error.at(loaded.failures.front().path);
  if (loaded.maps.size() != 1) {
    throw Error(fmt::format("{0}: this is a campaign of {1}; name one of them, such as {0}{2}1", file.path,
                            counted(loaded.maps.size(), "map"), inside));
  }
  return std::move(loaded.maps.front());
}

std::size_t visit_file(const InputFile& file, std::optional<Encoding> encoding, const FileVisitor& visitor) {
  return FileParser(encoding, visitor).parse(file);
}

LoadedFile load_file(const InputFile& file, std::optional<Encoding> encoding) {
  LoadedFile loaded;
  visit_file(file, encoding,
             {.on_campaign = [&](const auto& campaign) { loaded.campaign = campaign; },
              .on_map = [&](LoadedMap&& map) { loaded.maps.push_back(std::move(map)); },
              .on_failure = [&](LoadFailure&& failure) { loaded.failures.push_back(std::move(failure)); }});
  return loaded;
}

Document load_document(const InputFile& file, std::optional<Encoding> encoding) {
  if (!file.error && is_campaign(file)) return campaign_document(file, encoding);
  LoadedMap loaded = load_map(file, encoding);
  return {.path = std::move(loaded.path), .content = std::move(loaded.map), .text = loaded.text};
}

TextDecoder decoder_for(const Map& map, std::optional<Encoding> encoding, const CampaignHeader* campaign) {
  return encoding ? TextDecoder(*encoding) : detect_decoder(texts_of(map), campaign);
}

TextDecoder decoder_for(const CampaignHeader& header, std::optional<Encoding> encoding) {
  return TextDecoder::for_strings(texts_of(header), encoding);
}

}  // namespace h3m
