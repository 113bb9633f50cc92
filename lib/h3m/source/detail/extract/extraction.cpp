#include "h3m/source/detail/extract/extraction.hpp"

#include <fmt/format.h>

#include "h3m/detail/wildcards.hpp"
#include "h3m/format/identify.hpp"
#include "h3m/game/detail/png_files.hpp"
#include "h3m/source/detail/extract/campaign_maps.hpp"
#include "h3m/source/detail/files/output_folder.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/detail/walk/ordered_run.hpp"
#include "h3m/source/load.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/text/detail/utf8.hpp"

namespace h3m {
namespace {

/// A member of an archive, a map of a campaign, or a single picture.
struct Entry {
  std::string path;    ///< As shown in errors.
  std::string name;    ///< Of the file to write.
  std::string number;  ///< Of a campaign's map.
  std::function<Bytes()> read;
};

/// Gives the next entry, or nothing at the end.
using EntryStream = std::function<std::optional<Entry>()>;

EntryStream entries_of_archive(const InputFile& file, const std::vector<std::string>& patterns) {
  const std::shared_ptr archive = open_as_archive(file);
  for (const std::string& pattern : patterns) archive->suggest_name(pattern);
  return [&file, archive]() -> std::optional<Entry> {
    const std::optional<ArchiveMember> member = archive->next();
    if (!member) return std::nullopt;
    return Entry{fmt::format("{}{}{}", file.path, inside, member->name), member->name, {}, [archive] {
                   return archive->read();
                 }};
  };
}

EntryStream stream_of(std::vector<Entry> entries) {
  return [entries = std::move(entries), next = std::size_t{0}]() mutable {
    return next < entries.size() ? std::optional(std::move(entries[next++])) : std::nullopt;
  };
}

EntryStream entries_of_campaign(const InputFile& file, std::optional<Encoding> encoding) {
  SplitCampaign split = split_campaign_file(file);
  const CampaignHeader& header = split.campaign.header;
  const std::vector<std::string> names = campaign_map_names(header, decoder_for(header, encoding));
  std::vector<Entry> entries;
  for (CampaignSection& section : split.sections) {
    const std::string number = std::to_string(entries.size() + 1);
    entries.push_back({fmt::format("{}{}{}", file.path, inside, number), names.at(entries.size()), number,
                       [content = std::move(section.file), error = section.error] {
                         if (error) throw Error(*error);
                         return content;
                       }});
  }
  return stream_of(std::move(entries));
}

EntryStream entries_of(const InputFile& file, const ExtractOptions& options) {
  if (!detail::is_picture_name(file.path)) {
    return is_whole_campaign(file) ? entries_of_campaign(file, options.encoding)
                                   : entries_of_archive(file, options.patterns);
  }
  if (!options.png) throw Error(fmt::format("{}: this is a picture, which can only be turned into PNG", file.path));
  const ByteView picture = file.content.bytes();
  return stream_of({{file.path, file.path.substr(file.path.rfind('/') + 1), {}, [picture] {
                       return Bytes(picture.begin(), picture.end());
                     }}});
}

/// Reads the chosen entries in turn, converts them in parallel and hands them over in order.
class ExtractJobs final : public detail::JobSource {
 public:
  using Take = std::function<void(const std::string& path, const detail::ExtractedFiles&)>;

  /// Marks in `matched` each pattern that chooses something.
  ExtractJobs(std::string path, EntryStream entries, const ExtractOptions& options, std::vector<bool>& matched,
              Take take)
      : path_(std::move(path)),
        entries_(std::move(entries)),
        options_(options),
        matched_(matched),
        take_(std::move(take)) {}

  std::optional<detail::Job> next() override {
    try {
      while (!finished_) {
        const std::optional<Entry> entry = entries_();
        finished_ = !entry;
        if (entry && is_chosen(*entry)) return job_for(*entry);
      }
      return std::nullopt;
    } catch (const Error& error) {
      finished_ = true;
      return failure(path_, error);
    }
  }

  [[nodiscard]] bool finished() const override { return finished_; }

 private:
  bool is_chosen(const Entry& entry) {
    const std::string name = ascii_lower(entry.name);
    bool chosen = options_.patterns.empty();
    for (std::size_t i = 0; i < options_.patterns.size(); ++i) {
      const std::string pattern = ascii_lower(options_.patterns[i]);
      if (matches_wildcards(pattern, name) || matches_wildcards(pattern, name.substr(name.rfind('/') + 1)) ||
          (!entry.number.empty() && pattern == entry.number)) {
        matched_[i] = chosen = true;
      }
    }
    return chosen;
  }

  /// Deliveries may outlive this object, so they hold what they need.
  [[nodiscard]] detail::Job failure(const std::string& path, const Error& error) const {
    return {[take = take_, path, error] { return [take, path, error] { take(path, {.error = error}); }; }};
  }

  [[nodiscard]] detail::Job job_for(const Entry& entry) const {
    detail::NamedFile file{entry.name};
    try {
      file.content = entry.read();
    } catch (const Error& error) {
      return failure(entry.path, error);
    }
    const std::uint64_t weight = file.content.size();
    const bool converts = options_.png && detail::is_picture_name(entry.name);
    auto run = [take = take_, path = entry.path, file = std::move(file), converts]() mutable -> detail::Delivery {
      detail::ExtractedFiles result;
      if (converts) {
        result = detail::png_files_of(std::move(file));
      } else {
        result.files.push_back(std::move(file));
      }
      return [take, path, result = std::move(result)] { take(path, result); };
    };
    return {std::move(run), weight};
  }

  std::string path_;
  EntryStream entries_;
  const ExtractOptions& options_;
  std::vector<bool>& matched_;
  Take take_;
  bool finished_ = false;
};

}  // namespace

std::unique_ptr<ArchiveReader> open_as_archive(const InputFile& file) {
  try {
    if (auto archive = ArchiveReader::open(file.content, file.path)) return archive;
  } catch (const Error& error) {
    throw error.at(file.path);
  }
  throw Error(Fault::unsupported, fmt::format("{}: not an archive or a campaign: it is {}", file.path,
                                              identify(file.content.bytes()).description));
}

ExtractSummary extract(const InputFile& file, const ExtractOptions& options,
                       const std::function<void(const std::string& path, const Error&)>& on_failure) {
  EntryStream entries = entries_of(file, options);
  OutputFolder folder(options.folder, options.if_exists, to_path(file.disk.native));
  ExtractSummary summary;
  const auto fail = [&](const std::string& path, const Error& error) {
    ++summary.failures;
    on_failure(path, error);
  };
  const auto write = [&](const std::string& path, const detail::ExtractedFiles& result) {
    if (result.error) fail(path, *result.error);
    for (const detail::NamedFile& output : result.files) {
      try {
        folder.write(output.name, output.content);
        ++summary.written;
      } catch (const Error& error) {
        fail(path, error);
      }
    }
  };
  std::vector<bool> matched(options.patterns.size());
  detail::run_in_order(
      1,
      [&](std::size_t) {
        return std::make_unique<ExtractJobs>(file.path, std::move(entries), options, matched, write);
      },
      options.jobs);
  for (std::size_t i = 0; i < matched.size(); ++i) {
    if (!matched[i]) summary.unmatched_patterns.push_back(options.patterns[i]);
  }
  return summary;
}

}  // namespace h3m
