#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "h3m/model/campaign.hpp"
#include "h3m/model/map.hpp"
#include "h3m/source/walk.hpp"
#include "h3m/text/decoder.hpp"

/// From paths to parsed maps. An empty `encoding` means that it is detected.
namespace h3m {

/// The header of a campaign that has been read.
struct LoadedCampaign {
  std::string path;
  CampaignHeader header;
  TextDecoder text;
};

struct LoadedMap {
  std::string path;  ///< `a.h3m`, `saga.h3c!/2`.
  Map map;
  TextDecoder text;
  std::shared_ptr<const LoadedCampaign> campaign;  ///< Null for a map that stands alone.
  std::size_t scenario = 0;                        ///< In a campaign: the index in its header's scenarios.
};

/// A file, or one map of a campaign, that cannot be read. The message does not repeat the path.
struct LoadFailure {
  std::string path;
  Error error;
};

/// What to call for each part of a file. Any may be empty.
struct FileVisitor {
  std::function<void(const std::shared_ptr<const LoadedCampaign>&)> on_campaign;  ///< Before its maps.
  std::function<void(LoadedMap&&)> on_map;
  std::function<void(LoadFailure&&)> on_failure;
  std::function<void(ByteView)> on_data;  ///< The inflated bytes of a map, before it is parsed.
  bool needs_container = true;            ///< See `WalkOptions`.
};

/// Parses a file, one map at a time. A damaged map of a campaign does not hide the others. For a path such as
/// `saga.h3c!/2` there is only that map, without a call for the campaign. Returns the number of failures.
std::size_t visit_file(const InputFile& file, std::optional<Encoding> encoding, const FileVisitor& visitor);

/// The same, all at once.
struct LoadedFile {
  std::shared_ptr<const LoadedCampaign> campaign;  ///< Only for a whole campaign.
  std::vector<LoadedMap> maps;
  std::vector<LoadFailure> failures;
};
LoadedFile load_file(const InputFile& file, std::optional<Encoding> encoding = std::nullopt);

/// The form of `for_each_map` that is no template.
WalkSummary walk_maps(std::span<const std::string> paths, const WalkOptions& options,
                      const std::function<Continuation(const LoadedMap&)>& work,
                      const std::function<void(const LoadFailure&)>& on_failure);

/// Goes through every map of the paths, those in campaigns too. `work(const LoadedMap&)` runs on any thread. `take`
/// gets what it returns, and `on_failure` what cannot be read, both on the calling thread and in order. An Error from
/// `work` is a failure of that map.
template <class Work, class Take>
WalkSummary for_each_map(std::span<const std::string> paths, const WalkOptions& options, const Work& work, Take take,
                         const std::function<void(const LoadFailure&)>& on_failure) {
  return walk_maps(paths, options, [&](const LoadedMap& map) { return continue_with(work(map), take); }, on_failure);
}

/// One whole map or campaign.
struct Document {
  std::string path;
  std::variant<Map, Campaign> content;
  TextDecoder text;                    ///< Of the map, or of the campaign's header.
  std::vector<TextDecoder> map_texts;  ///< For a campaign: one for each of its maps.
};

/// Reads `a.h3m`, `saga.h3c`, `saga.h3c!/2`, `pack.zip!/a.h3m`, `-`, or an archive that holds just one map or campaign.
/// Every failure is an Error that begins with the path.
Document load_document(std::string_view path, std::optional<Encoding> encoding = std::nullopt);
Document load_document(const InputFile& file, std::optional<Encoding> encoding = std::nullopt);

/// As `load_document`, where a whole campaign will not do.
LoadedMap load_map(std::string_view path, std::optional<Encoding> encoding = std::nullopt);
LoadedMap load_map(const InputFile& file, std::optional<Encoding> encoding = std::nullopt);

/// The decoder for the text of a map. One that is part of a campaign has its header as further evidence.
TextDecoder decoder_for(const Map& map, std::optional<Encoding> encoding = std::nullopt,
                        const CampaignHeader* campaign = nullptr);
TextDecoder decoder_for(const CampaignHeader& header, std::optional<Encoding> encoding = std::nullopt);

}  // namespace h3m
