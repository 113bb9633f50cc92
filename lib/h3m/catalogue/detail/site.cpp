#include "h3m/catalogue/detail/site.hpp"

#include "h3m/catalogue/detail/addresses.hpp"
#include "h3m/catalogue/detail/assets.hpp"
#include "h3m/catalogue/detail/contents.hpp"
#include "h3m/catalogue/detail/file_layout.hpp"
#include "h3m/catalogue/detail/list_data.hpp"
#include "h3m/catalogue/detail/pages.hpp"
#include "h3m/index/detail/store/database.hpp"

namespace h3m::catalogue {
namespace {

Contents contents_of(const std::filesystem::path& database, const std::filesystem::path& site) try {
  index::Connection connection = index::open_for_reading(database);
  index::require_current_schema(connection, database);
  return read_contents(connection, site);
} catch (const index::SqlError& error) {
  throw index::error_in(database, error);
}

std::vector<std::string> names_of_files(const Contents& contents, bool with_downloads) {
  std::vector<std::string> names;
  for (const std::string_view name : {index_file, script_file, style_file, list_file, descriptions_file})
    names.emplace_back(name);
  for (const Page& page : contents.pages) {
    names.push_back(page_file(page));
    if (page.map) names.insert(names.end(), {viewer_data_file(page), picture_file(page)});
  }
  for (const SourceFile& file : contents.files) {
    if (with_downloads && !file.pages.empty()) names.push_back(download_file(file));
  }
  return names;
}

}  // namespace

SiteSummary write_site(const std::filesystem::path& index, const std::filesystem::path& folder,
                       const lint::RuleSet& rules, const SiteOptions& options) {
  Contents contents = contents_of(index, folder);
  SiteFolder site(folder, options.on_wait);
  assign_addresses(contents, site.addresses());
  site.claim(names_of_files(contents, options.downloads), options.force);

  // A file comes before those that load it, and stale files go last. So the folder can be served all the time.
  SiteSummary summary{.unreadable_files = contents.unreadable_files};
  summary.missing = write_map_files(contents, site, rules, options.downloads, options.walk);
  for (const Asset* asset : {&site_script(), &site_style()}) site.write(asset->name, asset->content);
  for (const Page& page : contents.pages) {
    site.write(page_file(page), page_html(contents, page, options));
    ++(page.map ? summary.maps : summary.campaigns);
  }
  const Asset list = list_data(contents);
  const Asset descriptions = description_data(contents);
  for (const Asset* asset : {&list, &descriptions}) site.write(asset->name, asset->content);
  site.write(index_file, list_html(options, list, descriptions));
  summary.files = site.finish();
  return summary;
}

}  // namespace h3m::catalogue
