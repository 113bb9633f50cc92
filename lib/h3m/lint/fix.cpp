#include "h3m/lint/fix.hpp"

#include <algorithm>
#include <map>

#include "h3m/format/campaign_file.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/lint/linter.hpp"
#include "h3m/source/detail/location.hpp"
#include "h3m/source/paths.hpp"
#include "h3m/source/read_file.hpp"
#include "h3m/source/write_file.hpp"

namespace h3m::lint {
namespace {

/// A fix can cause a new finding that has a fix too. This limits how often.
constexpr int max_fix_rounds = 8;

void check_fixed_map(const Map& map, const std::vector<Finding>& before, const std::vector<Finding>& after) {
  if (write_map_data(read_map(write_map(map))) != write_map_data(map))
    throw Error("the fixed map does not read back the same");
  std::map<std::string, int> growth;
  for (const Finding& finding : before) growth[finding.rule] -= finding.severity > Severity::note ? 1 : 0;
  for (const Finding& finding : after) {
    if (finding.severity > Severity::note && ++growth[finding.rule] > 0)
      throw Error(fmt::format("the fixes would cause a finding of {}", finding.rule));
  }
}

/// Returns the findings that it has repaired.
std::vector<Finding> fix_map(const Linter& linter, LoadedMap& loaded) {
  const std::vector<Finding> before = linter.check(loaded).findings;
  std::vector<Finding> findings = before;
  std::vector<Finding> repaired;
  const auto has_fix = [](const Finding& finding) { return static_cast<bool>(finding.fix); };
  for (int round = 0; std::any_of(findings.begin(), findings.end(), has_fix); ++round) {
    if (round == max_fix_rounds) throw Error(fmt::format("the fix of {} does not hold", repaired.back().rule));
    apply_fixes(loaded.map, findings);
    std::copy_if(findings.begin(), findings.end(), std::back_inserter(repaired), has_fix);
    findings = linter.check(loaded).findings;
  }
  if (!repaired.empty()) check_fixed_map(loaded.map, before, findings);
  return repaired;
}

InputFile whole_file_of(const InputFile& file) {
  if (!file.scenario) return file;
  return {.path = file.path.substr(0, file.path.rfind(inside)), .disk = file.disk, .content = file.scenario->campaign};
}

Bytes campaign_with(ByteView file, std::vector<LoadedMap> replacements) {
  const SplitCampaign split = split_campaign(file);
  Campaign campaign = read_campaign(split);
  for (LoadedMap& replacement : replacements) {
    for (std::size_t index = 0; index < split.sections.size(); ++index) {
      if (split.sections[index].scenario == replacement.scenario) std::swap(campaign.maps[index], replacement.map);
    }
  }
  Bytes written = write_campaign(campaign);
  const Campaign read_back = read_campaign(written);
  const auto same_data = [](const Map& one, const Map& other) { return write_map_data(one) == write_map_data(other); };
  if (!std::equal(campaign.maps.begin(), campaign.maps.end(), read_back.maps.begin(), read_back.maps.end(),
                  same_data)) {
    throw Error("the fixed campaign does not read back the same");
  }
  return written;
}

}  // namespace

FixedFile fix_file(const Linter& linter, const InputFile& file) {
  FixedFile fixed;
  std::vector<LoadedMap> changed;
  const auto on_map = [&](LoadedMap&& map) {
    if (linter.excludes(map.path)) return;
    const std::vector<Finding> repaired = fix_map(linter, map);
    fixed.repaired.insert(fixed.repaired.end(), repaired.begin(), repaired.end());
    if (!repaired.empty()) changed.push_back(std::move(map));
  };
  visit_file(file, linter.encoding_for(file.path), {.on_map = on_map, .on_failure = [&](const LoadFailure& failure) {
                                                      fixed.unreadable = failure.error.what();
                                                    }});
  if (changed.empty()) return fixed;
  fixed.before = fixed.after = whole_file_of(file);
  const bool is_campaign = changed.front().campaign != nullptr;
  fixed.after.content = Content(is_campaign ? campaign_with(fixed.before.content.bytes(), std::move(changed))
                                            : write_map(changed.front().map));
  return fixed;
}

void refuse_unless_replaceable(const FixedFile& fixed) {
  const InputFile& file = fixed.before;
  if (file.path != file.disk.path) throw Error("it lies inside an archive; unpack it first");
  if (file.path == "-" || !std::filesystem::is_regular_file(to_path(file.disk.native)))
    throw Error("it comes from a stream, not from a file");
}

void save(const FixedFile& fixed) {
  if (fixed.repaired.empty()) return;
  refuse_unless_replaceable(fixed);
  const InputFile& file = fixed.before;
  const std::filesystem::path path = to_path(file.disk.native);
  const Bytes current = read_file(path);
  if (as_chars(current) == as_chars(fixed.after.content.bytes())) return;  // It was named twice.
  if (as_chars(current) != as_chars(file.content.bytes())) throw Error("it has changed since it was read");
  write_file(path, fixed.after.content.bytes());
}

}  // namespace h3m::lint
