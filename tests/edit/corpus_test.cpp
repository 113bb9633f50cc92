#include <gtest/gtest.h>

#include <set>

#include "h3m/diff/compare.hpp"
#include "h3m/diff/report.hpp"
#include "h3m/edit/convert.hpp"
#include "h3m/format/map_file.hpp"
#include "h3m/source/load.hpp"
#include "support/lint.hpp"
#include "support/locations.hpp"

namespace h3m::test {
namespace {

template <class Check>
void for_each_real_map(Check check) {
  for (const auto& row : corpus_table("maps.tsv")) {
    SCOPED_TRACE(row.at("file"));
    check(load_map((corpus_folder() / row.at("file")).string()).map);
  }
}

std::set<std::string> rules_with_errors(const Map& map) {
  std::set<std::string> rules;
  for (const lint::Finding& finding : lint(map)) {
    if (finding.severity == Severity::error) rules.insert(finding.rule);
  }
  return rules;
}

TEST(ConvertRealMaps, RoeAndAbGoUpToSodAndBackWithTheSameMeaning) {
  SKIP_WITHOUT_CORPUS();
  for_each_real_map([](const Map& map) {
    if (map.edition.since_sod()) return;
    const Conversion up = convert(map, editions::sod);
    const Conversion down = convert(read_map(write_map_data(up.map)), map.edition);
    EXPECT_TRUE(up.losses.empty());
    for (const ConversionLoss& loss : down.losses) ADD_FAILURE() << loss.subject << ": " << loss.what;
    EXPECT_EQ(diff::to_text(diff::compare(map, down.map, {{diff::Kind::gameplay, diff::Kind::text}}), {}), "");
  });
}

TEST(ConvertRealMaps, NoConversionBringsNewLintErrors) {
  SKIP_WITHOUT_CORPUS();
  for_each_real_map([](const Map& map) {
    const std::set<std::string> before = rules_with_errors(map);
    for (const Edition target : {editions::roe, editions::ab, editions::sod}) {
      if (target == map.edition) continue;
      const Conversion conversion = convert(map, target);
      for (const lint::Finding& finding : lint(conversion.map)) {
        if (finding.severity != Severity::error || before.contains(finding.rule)) continue;
        ADD_FAILURE() << "as " << name_of(target) << ": " << finding.rule << ": " << finding.message;
      }
    }
  });
}

}  // namespace
}  // namespace h3m::test
