#include "fuzz/targets.hpp"

#include <algorithm>
#include <stdexcept>

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/json.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/format/round_trip.hpp"
#include "h3m/game/def.hpp"
#include "h3m/game/game_archive.hpp"
#include "h3m/game/pcx.hpp"
#include "h3m/translation/detail/vcmi/json_file.hpp"
#include "h3m/translation/po.hpp"
#include "support/game_files.hpp"
#include "support/map_builder.hpp"
#include "support/random_map.hpp"

namespace h3m::test {
namespace {

Bytes owned(std::string_view text) { return {text.begin(), text.end()}; }

void insist(bool holds, const char* property) {
  if (!holds) throw std::logic_error(property);
}

/// Runs `read`, which may refuse the input, and then `check` on the result, which may not fail in any way.
template <class Read, class Check>
bool read_and_check(Read read, Check check) {
  std::optional<decltype(read())> result;
  try {
    result = read();
  } catch (const Error&) {
    return false;
  }
  try {
    check(*result);
  } catch (const Error& error) {
    throw std::logic_error(std::string("what was read cannot be used: ") + error.what());
  }
  return true;
}

std::vector<Bytes> map_seeds() {
  std::vector<Bytes> seeds;
  for (const Edition edition : all_editions()) seeds.push_back(write_map_data(random_map(edition, 1)));
  Map packed = MapBuilder(editions::roe, 2);
  seeds.push_back(write_map(packed));
  packed.container.resize(2);
  seeds.push_back(write_map(packed));
  return seeds;
}

bool fuzz_map(ByteView input) {
  return read_and_check(
      [&] { return read_map(input); },
      [&](const Map& map) { insist(std::ranges::equal(input, write_map(map)), "a map is written as it was read"); });
}

std::vector<Campaign> seed_campaigns() {
  std::vector<Campaign> campaigns{campaign_of({MapBuilder(editions::roe, 2), MapBuilder(editions::sod, 1)})};
  for (const CampaignFormat format : {CampaignFormat::roe, CampaignFormat::sod, CampaignFormat::hota}) {
    Campaign& campaign = campaigns.emplace_back(random_campaign(format, format == CampaignFormat::hota ? 3 : 0, 2));
    campaign.header_container.clear();
    for (Map& map : campaign.maps) {
      map = MapBuilder(editions::roe, 1);
      map.container.clear();
    }
  }
  return campaigns;
}

std::vector<Bytes> campaign_seeds() {
  std::vector<Bytes> seeds;
  for (const Campaign& campaign : seed_campaigns()) seeds.push_back(write_campaign(campaign));
  return seeds;
}

bool fuzz_campaign(ByteView input) {
  return read_and_check([&] { return read_campaign(input); },
                        [&](const Campaign& campaign) {
                          insist(std::ranges::equal(input, write_campaign(campaign)),
                                 "a campaign is written as it was read");
                        });
}

std::vector<Bytes> json_seeds() {
  std::vector<Bytes> seeds{owned(to_json(seed_campaigns().back(), TextDecoder(), {}))};
  for (const Edition edition : {editions::roe, editions::ab, editions::hota(10)}) {
    Map map = random_map(edition, 3);
    map.container.clear();
    seeds.push_back(owned(to_json(map, TextDecoder(edition.since_ab() ? Encoding::gbk : Encoding::windows_1251))));
  }
  return seeds;
}

Bytes built(ByteView json) {
  const auto document = from_json(json);
  const auto* map = std::get_if<Map>(&document);
  return map != nullptr ? write_map(*map) : write_campaign(std::get<Campaign>(document));
}

bool fuzz_json(ByteView input) {
  return read_and_check([&] { return built(input); },
                        [](const Bytes& file) {
                          insist(!round_trip(file, {.via_json = true, .exact = true}).mismatch,
                                 "what is built survives another dump");
                        });
}

std::vector<Bytes> game_archive_seeds() {
  const std::vector<GameFile> files{{"one.txt", "plain"}, {"two.h3c", std::string(300, 'x'), true}};
  return {owned(lod_archive(files)), owned(snd_archive(files)), owned(vid_archive(files))};
}

bool fuzz_game_archive(ByteView input) {
  const std::optional<GameArchiveKind> kind = game_archive_kind(input);
  return kind &&
         read_and_check([&] { return read_game_directory(input, *kind); },
                        [&](const auto& entries) {
                          for (const GameArchiveEntry& entry : entries) {
                            read_and_check([&] { return read_game_entry(input, entry); },
                                           [&](const Bytes& content) {
                                             insist(content.size() == entry.size, "an entry has its stated size");
                                           });
                          }
                        });
}

std::vector<Bytes> po_seeds() {
  return {owned(write_po(
      {"Seed", "pl", {{"name", "A \"word\"\n", "Słowo", {"A note"}, true}, {"text", std::string(200, 'a'), ""}}}))};
}

bool fuzz_po(ByteView input) {
  return read_and_check(
      [&] { return read_po(input); },
      [](const PoFile& file) {
        const PoFile again = read_po(as_bytes(write_po(file)));
        const auto same = [](const PoEntry& one, const PoEntry& other) {
          return one.context == other.context && one.source == other.source && one.translation == other.translation;
        };
        insist(std::equal(file.entries.begin(), file.entries.end(), again.entries.begin(), again.entries.end(), same),
               "entries survive being written");
      });
}

std::vector<Bytes> vcmi_seeds() {
  return {
      owned("\xEF\xBB\xBF// A note\n{\n\t\"map.a.header.name\": \"S\\u0142owo \\\"x\\\"\\n\", /* More */\n"
            "\t\"core.b\": [1, {\"c\": null},],\n\t\"campaign.a.name\": \"Сага\",\n}\n")};
}

bool fuzz_vcmi(ByteView input) {
  const auto texts_in = [](const detail::VcmiFile& file) {
    detail::VcmiTexts texts;
    for (const auto& [key, entry] : file.entries)
      texts[detail::without_unwritable_controls(key)] = detail::without_unwritable_controls(entry.text);
    return texts;
  };
  return read_and_check([&] { return detail::read_vcmi(input); },
                        [&](const detail::VcmiFile& file) {
                          const std::string written = detail::write_vcmi(texts_in(file));
                          insist(texts_in(detail::read_vcmi(as_bytes(written))) == texts_in(file),
                                 "texts survive being written");
                        });
}

void check_image(const Image& image) {
  insist(std::ssize(image.pixels()) == std::ptrdiff_t{image.width()} * image.height(), "a picture has all its pixels");
}

std::vector<Bytes> pcx_seeds() {
  std::string zsoft = u8s({10, 5, 1, 8, 0, 0, 0, 0, 1, 0, 0, 0}) + std::string(53, '\0') + u8s({1, 2, 0});
  zsoft.resize(128);
  return {owned(game_pcx(2, 2, u8s({0, 5, 6, 7}))), owned(u32s({3, 1, 1}) + "rgb"),
          owned(zsoft + u8s({0xC2, 7, 12}) + game_palette())};
}

bool fuzz_pcx(ByteView input) {
  return read_and_check([&] { return decode_pcx(input); }, check_image);
}

std::vector<Bytes> def_seeds() {
  return {
      owned(def_sprite({def_frame(0, 2, 1, u8s({5, 6})), def_frame(1, 3, 1, u32s({4}) + u8s({1, 0, 0xFF, 1, 8, 9})),
                        def_frame(2, 3, 1, u8s({2, 0, 0x20, 0xE1, 8, 9})), def_frame(3, 32, 1, u8s({2, 0, 0x1F}))}))};
}

bool fuzz_def(ByteView input) {
  return read_and_check(
      [&] { return read_def_frames(input); },
      [&](const std::vector<DefFrame>& frames) {
        // Thousands of frames can share one large picture; that is slow, but finds nothing new.
        for (const DefFrame& frame : std::span(frames).first(std::min<std::size_t>(frames.size(), 8))) {
          read_and_check([&] { return decode_def_frame(input, frame); }, check_image);
        }
      });
}

}  // namespace

std::span<const FuzzTarget> fuzz_targets() {
  static constexpr FuzzTarget targets[] = {
      {"map", map_seeds, fuzz_map},    {"campaign", campaign_seeds, fuzz_campaign},
      {"json", json_seeds, fuzz_json}, {"lod", game_archive_seeds, fuzz_game_archive},
      {"po", po_seeds, fuzz_po},       {"pcx", pcx_seeds, fuzz_pcx},
      {"def", def_seeds, fuzz_def},    {"vcmi", vcmi_seeds, fuzz_vcmi},
  };
  return targets;
}

}  // namespace h3m::test
