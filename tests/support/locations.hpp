#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace h3m::test {

/// The checkout.
std::filesystem::path source_folder();

/// Where the built commands are.
std::filesystem::path bin_folder();

/// The real files: $H3M_CORPUS, or else shared/corpus beside the checkout. Empty if there is neither, or if
/// $H3M_CORPUS is empty. Throws if $H3M_CORPUS names something that is not a corpus.
std::filesystem::path corpus_folder();

/// The rows of an answer key in the corpus, such as "maps.tsv", by column name. Throws if it is missing.
std::vector<std::map<std::string, std::string>> corpus_table(const std::string& name);

}  // namespace h3m::test

#define SKIP_WITHOUT_CORPUS() \
  if (::h3m::test::corpus_folder().empty()) GTEST_SKIP() << "no corpus of real maps; set H3M_CORPUS"
